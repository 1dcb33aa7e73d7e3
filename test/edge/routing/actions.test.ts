import type { Observer } from '../../../src/edge/pipeline';
import type { Redirect, Rewrite } from '../../../src/model/routing/actions';
import type { HttpMatch } from '../../../src/model/routing/match';
import { signal } from '../../support/sockets';
import { drawing, startRoutes, to } from './support';

const prefix = (text: string) => ({ uri: { prefix: text } });
const byRegex = (match: string, rewrite?: string) => ({ uriRegexRewrite: { match, rewrite } });

describe('rewrite', () => {
  test.each<[HttpMatch, Rewrite, string, string]>([
    [prefix('/api'), { uri: '/v1' }, '/api/x?q=1', '/v1/x?q=1'],
    [prefix('/api'), { uri: '/' }, '/api/x', '//x'],
    [prefix('/api'), { uri: ' ' }, '/api/x', '/x'],
    [prefix('/api'), { uri: '/$&é' }, '/api/x', '/$&%C3%A9/x'],
    [prefix('/é'), { uri: '/e' }, '/%C3%A9/x', '/e/x'],
    [{ ...prefix('/api'), ignoreUriCase: true }, { uri: '/v1' }, '/API/X', '/v1/X'],
    [{ uri: { exact: '/a' } }, { uri: '/b' }, '/a?q', '/b?q'],
    [{ uri: { regex: '/a.*' } }, { uri: '/b' }, '/a/x?q', '/b?q'],
    [{}, { uri: '/v1/' }, '/x', '/v1/x'],
    [{}, byRegex('^/s/([^/]+)(/.*)$', '\\2/i/\\1'), '/s/foo/v1?q=/s', '/v1/i/foo?q=/s'],
    [{}, byRegex('one', 'two'), '/one/x/one?one', '/two/x/two?one'],
    [{}, byRegex('(.*)', '/api\\1'), '/x', '/api/x'],
    [{}, byRegex('^/old'), '/old', '/'],
    [{}, byRegex('^/p/(\\d+)$', '/page?id=\\1'), '/p/7?q=1', '/page?id=7&q=1'],
  ])('%j with %j makes %s into %s', async (match, rewrite, sent, received) => {
    const { get, origin } = await startRoutes([{ match: [match], rewrite, route: to('api') }]);
    await get(sent);
    expect(origin.last).toMatchObject({ url: received, headers: { host: 'a.test' } });
  });

  test('authority changes Host', async () => {
    const { get, origin } = await startRoutes([{ rewrite: { authority: 'b.test:81' }, route: to('api') }]);
    await get('/x');
    expect(origin.last).toMatchObject({ url: '/x', headers: { host: 'b.test:81' } });
  });

  test('that makes a dot segment is refused', async () => {
    const { get, origin } = await startRoutes([
      { match: [prefix('/api')], rewrite: { uri: '/v1/' }, route: to('api') },
    ]);
    expect((await get('/api../x')).status).toBe(400);
    expect(origin.requests).toEqual([]);
  });
});

describe('redirect', () => {
  test.each<[Redirect, string, string]>([
    [{ uri: '/new' }, 'a.test/old/x?q=1', 'http://a.test/new?q=1'],
    [{ uri: '/new?own' }, 'a.test/old?q=1', 'http://a.test/new?own'],
    [{ uri: 'new page#top' }, 'a.test/old?q=1', 'http://a.test/new%20page?q=1#top'],
    [{ prefixRewrite: '/new' }, 'a.test/old/x?q=1', 'http://a.test/new/x?q=1'],
    [{ scheme: 'https' }, 'a.test:8080/old', 'https://a.test:8080/old'],
    [{ scheme: 'https' }, 'a.test:80/old', 'https://a.test/old'],
    [{ authority: 'b.test' }, 'a.test:8080/old', 'http://b.test/old'],
    [{ authority: '[::1]:81' }, 'a.test/old', 'http://[::1]:81/old'],
    [{ authority: 'b.test:81', port: 82 }, 'a.test/old', 'http://b.test:82/old'],
    [{ port: 82 }, 'a.test:8080/old', 'http://a.test:82/old'],
    [{ scheme: 'https', port: 443 }, 'a.test:8080/old', 'https://a.test/old'],
    [{ scheme: 'https', derivePort: 'FROM_PROTOCOL_DEFAULT' }, 'a.test:8080/old', 'https://a.test/old'],
    [{ derivePort: 'FROM_REQUEST_PORT' }, 'a.test:8080/old', 'http://a.test:LISTENER/old'],
  ])('%j sends %s to %s', async (redirect, url, location) => {
    const { edge } = await startRoutes([{ match: [prefix('/old')], redirect }]);
    expect(await edge.get(`http://${url}`)).toMatchObject({
      status: 301,
      headers: { location: location.replace('LISTENER', String(edge.port)) },
    });
  });

  test('has the status of redirectCode, and the header edits', async () => {
    const { get } = await startRoutes([
      { redirect: { uri: '/', redirectCode: 308 }, headers: { response: { set: { 'x-a': '1' } } } },
    ]);
    expect(await get('/old')).toMatchObject({ status: 308, headers: { 'x-a': '1' } });
  });
});

describe('directResponse', () => {
  test('is plain text, and its body takes no operators', async () => {
    const { get } = await startRoutes([{ directResponse: { status: 503, body: { string: '100% é %PATH%' } } }]);
    expect(await get('/')).toMatchObject({
      status: 503,
      text: '100% é %PATH%',
      headers: { 'content-type': 'text/plain' },
    });
  });

  test.each(['set', 'add'])('sends bytes, with the type that %s gives it', async (operation) => {
    const headers = { response: { [operation]: { 'Content-Type': 'image/png' } } };
    const { get } = await startRoutes([{ directResponse: { status: 200, body: { bytes: 'AP8=' } }, headers }]);
    expect(await get('/')).toMatchObject({ body: Buffer.from([0, 255]), headers: { 'content-type': 'image/png' } });
  });

  test('may have no body', async () => {
    const { get } = await startRoutes([{ directResponse: { status: 204 } }]);
    expect(await get('/')).toMatchObject({ status: 204, text: '' });
  });
});

describe('fault', () => {
  const half = { value: 50 };

  test('delay and abort are drawn apart', async () => {
    const flags: string[] = [];
    const logged = signal();
    const observe: Observer = (_, ctx) => flags.push(ctx.flags) === 4 && logged.resolve();
    const fault = { delay: { fixedDelay: '1ms', percentage: half }, abort: { httpStatus: 418, percentage: half } };
    const random = drawing(0.49, 0.49, 0.49, 0.5, 0.5, 0.49, 0.5, 0.5);
    const { get, origin } = await startRoutes([{ fault, route: to('api') }], { random, observers: [observe] });
    const texts = [];
    for (let count = 0; count < 4; count++) texts.push(await get('/').then(({ status, text }) => `${status} ${text}`));
    await logged;
    expect(texts).toEqual(['418 fault filter abort', '200 answer 1', '418 fault filter abort', '200 answer 2']);
    expect(flags).toEqual(['DI,FI', 'DI', 'FI', '']);
    expect(origin.requests).toHaveLength(2);
  });

  test.each([{ percent: 100 }, { percentage: { value: 100 } }])('a delay of %j holds the request', async (share) => {
    const { get } = await startRoutes([{ fault: { delay: { fixedDelay: '0.1s', ...share } }, route: to('api') }]);
    const start = performance.now();
    await get('/');
    expect(performance.now() - start).toBeGreaterThan(90);
  });

  test('a delay is outside the timeout', async () => {
    const fault = { delay: { fixedDelay: '1100ms', percent: 100 } };
    const { get } = await startRoutes([{ fault, timeout: '1s', route: to('api') }]);
    expect((await get('/')).status).toBe(200);
  });

  test('never fires with no percentage', async () => {
    const fault = { delay: { fixedDelay: '1h' }, abort: { httpStatus: 500 } };
    const { get } = await startRoutes([{ fault, route: to('api') }], { random: () => 0 });
    expect((await get('/')).status).toBe(200);
  });

  test('an abort is not retried', async () => {
    const fault = { abort: { httpStatus: 503, percentage: half } };
    const retries = { attempts: 3, retryOn: '5xx' };
    const { get } = await startRoutes([{ fault, retries, route: to('api') }], { random: drawing(0, 0.9) });
    expect((await get('/')).status).toBe(503);
  });

  test.each([
    [{ grpcStatus: 'RESOURCE_EXHAUSTED' as const }, '8'],
    [{ httpStatus: 503 }, '14'],
  ])('a gRPC caller gets %j as the status %s', async (abort, code) => {
    const fault = { abort: { ...abort, percentage: { value: 100 } } };
    const { get } = await startRoutes([{ fault, route: to('api') }]);
    expect(await get('/', { method: 'POST', headers: { 'content-type': 'application/grpc' } })).toMatchObject({
      status: 200,
      headers: { 'content-type': 'application/grpc', 'grpc-status': code },
    });
  });
});
