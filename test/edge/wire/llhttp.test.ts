import { hasLlhttp } from '../../../src/edge/wire/llhttp';
import { describeOnBoth } from '../transports';

describeOnBoth('the parser', () => {
  test('is the binding on this Node, unless node:http is asked for', () => {
    expect(hasLlhttp()).toBe(process.env.SELVEDGE_HTTP1 === 'llhttp');
  });
});

test.each([
  ['is gone', () => ({})],
  ['has changed', () => ({ HTTPParser: class {} })],
])('a binding that %s is not used', (_, binding) => {
  jest.isolateModules(() => {
    jest.doMock('node:_http_common', binding);
    expect(require('../../../src/edge/wire/llhttp').hasLlhttp()).toBe(false);
  });
});
