import fc from 'fast-check';
import { hasDotSegment, normalizePath } from '../../../src/engine/http/path';

test.each([
  ['/a/b.jpg', '/a/b.jpg'],
  ['/x/../%61dmin', '/admin'],
  ['/x/%2e%2E/admin', '/admin'],
  ['/x/..;jsessionid=1/admin', '/admin'],
  ['/x\\..\\admin', '/admin'],
  ['/../../a', '/a'],
  ['/a/./b/.', '/a/b/'],
  ['/a/b/..', '/a/'],
  ['/a/.../.well-known/..b', '/a/.../.well-known/..b'],
  ['//a//b%2Fc', '//a//b%2Fc'],
  ['/caf%c3%a9', '/caf%C3%A9'],
  ['/caf\xc3\xa9', '/caf%C3%A9'],
  ['/%%361dmin', '/%2561dmin'],
  ['/a%00', undefined],
  ['/a#b', undefined],
])('%j is normalised to %j', (path, expected) => {
  expect(normalizePath(path)).toBe(expected);
});

test('a normalised path is left alone by a second pass, and has no dot segment', () => {
  const piece = fc.constantFrom('/', '\\', '.', '..', '%2e', '%', '2', 'e', '%25', ';', 'a', '%61', '%2F', '\xe9');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const once = normalizePath(`/${pieces.join('')}`) as string;
      expect(normalizePath(once)).toBe(once);
      expect(hasDotSegment(once)).toBe(false);
    }),
    { seed: 2, numRuns: 2000 },
  );
});
