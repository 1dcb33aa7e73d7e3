import fc from 'fast-check';
import { BARE_ENVIRONMENT, compile, Fields } from '../../src/engine';
import { withChanges } from '../../src/model/config';
import { parseConfig } from '../../src/model/validate';

const connection = {
  remoteAddress: '192.0.2.1',
  remotePort: 1,
  localAddress: '127.0.0.1',
  localPort: 80,
  secure: false,
};
const engineOf = (config) => compile(parseConfig({ version: 1, ...config }), BARE_ENVIRONMENT);
const decide = (engine, host, target) =>
  engine.decide({ method: 'GET', target, version: 'HTTP/1.1', fields: Fields.from({ host }), connection }, 0, () => 0);

describe('the site of a request', () => {
  const hosts = { exact: 'a.b.example', near: '*.b.example', far: '*.example', any: '*', six: '::1' };
  const engine = engineOf({
    sites: Object.fromEntries(Object.entries(hosts).map(([name, host]) => [name, { hosts: [host] }])),
  });

  test.each([
    ['a.b.example', '/', 'exact'],
    ['A.B.Example.:8080', '/', 'exact'],
    ['x.y.b.example', '/', 'near'],
    ['b.example', '/', 'far'],
    ['example', '/', 'any'],
    ['[::1]:80', '/', 'six'],
    ['other', 'http://a.b.example?x', 'exact'],
  ])('Host %s with the target %s is %s', (host, target, site) => {
    expect(decide(engine, host, target).site.name).toBe(site);
  });

  test.each([
    ['a b', '/'],
    ['a/b', '/'],
    ['a:99999', '/'],
    ['a.b.example..', '/'],
    ['a', 'http://user@a.b.example/'],
    ['a', 'ftp://a/'],
  ])('Host %j with the target %s is refused', (host, target) => {
    expect(decide(engine, host, target).action.status).toBe(400);
  });
});

test('the index finds the rules that trying each of them finds, in the same order', () => {
  const path = fc
    .array(fc.constantFrom('/a', '/ab', '/b', '.js', '.css'), { maxLength: 3 })
    .map((parts) => `/${parts.join('')}`);
  const atom = fc.oneof(
    path.map((prefix) => `starts_with(http.request.uri.path, "${prefix}")`),
    path.map((prefix) => `http.request.uri.path wildcard "${prefix.toUpperCase()}*"`),
    path.map((exact) => `http.request.uri.path eq "${exact}"`),
    fc.constantFrom('http.request.uri.path.extension in {"js" "css"}', 'http.host eq "A.example"', 'not ssl'),
  );
  const when = fc.oneof(
    atom,
    fc.tuple(atom, fc.constantFrom('and', 'or', 'and not'), atom).map((parts) => parts.join(' ')),
  );
  fc.assert(
    fc.property(
      fc.array(when, { minLength: 8, maxLength: 30 }),
      fc.array(path, { minLength: 10 }),
      (conditions, paths) => {
        const accessRules = conditions.map((condition, index) => ({
          name: `r${index}`,
          when: condition,
          ip: { deny: [] },
        }));
        const engine = engineOf({ sites: { a: { hosts: ['*'], accessRules } } });
        for (const target of paths) {
          const { request, site } = decide(engine, 'a.example', target);
          const names = (rules) => rules.map((rule) => rule.name);
          expect(names(request.matched)).toEqual(names(site.declared.accessRules.filter((rule) => rule.test(request))));
        }
      },
    ),
    { seed: 3 },
  );
});

test('an apply compiles only the sites that it touches, by themselves or through a rule set', () => {
  const before = engineOf({ sites: { a: { hosts: ['a'] }, b: { hosts: ['b'] } } });
  const changed = withChanges(before.config, [{ kind: 'ruleSets', key: 'more', resource: { site: 'b' } }]);
  const after = compile(changed, BARE_ENVIRONMENT, before);
  expect(after.sites.get('a')).toBe(before.sites.get('a'));
  expect(after.sites.get('b')?.sources).toHaveLength(2);
});
