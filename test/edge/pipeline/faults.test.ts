import { BARE_ENVIRONMENT } from '../../../src/engine';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';

const FAILING = 'http.request.headers["x-fail"] eq "1" and ip.src.country eq "SE"';
const fail = { headers: { 'x-fail': '1' } };
const edit = { name: 'mark', when: FAILING, headers: [{ op: 'set' as const, name: 'X-Mark', value: 'yes' }] };

function broken(): never {
  throw new Error('the database is damaged');
}

const environment = { geography: { ...BARE_ENVIRONMENT.geography, locate: broken } };

let reported: jest.SpyInstance;
beforeEach(() => {
  reported = jest.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => reported.mockRestore());

describe.each([
  ['an access rule', { accessRules: [{ name: 'deny', when: FAILING, action: 'deny' as const }] }],
  ['a request header rule', { requestHeaderRules: [edit] }],
  ['an origin-stage header rule', { responseHeaderRules: [{ ...edit, stage: 'origin' as const }] }],
  ['a client-stage header rule', { responseHeaderRules: [edit] }],
  ['a throttle rule', { throttleRules: [{ name: 'slow', when: FAILING, rate: '1MB' }] }],
])('%s that throws', (_, rules) => {
  test.each([
    ['a dynamic request', '/', undefined],
    ['a miss', '/a.jpg', undefined],
    ['a delayed request', '/a.jpg', { delay: { fixedDelay: '1ms', percentage: { value: 100 } } }],
  ])('costs %s, and not the next', async (_, path, fault) => {
    const origin = await startOrigin({ headers: { 'cache-control': 'max-age=60' } });
    const route = [{ destination: { host: '127.0.0.1', port: { number: origin.port } } }];
    const edge = await startEdge(
      {
        sites: { shop: { hosts: ['shop.example'], ...rules } },
        virtualServices: { shop: { hosts: ['shop.example'], http: [{ route, fault }] } },
      },
      { environment },
    );
    const url = `http://shop.example${path}`;
    const outcome = await edge.get(url, fail).then(
      ({ status }) => status,
      ({ code }) => code,
    );
    expect([500, 'ECONNRESET']).toContain(outcome);
    expect(reported).toHaveBeenCalledWith(expect.any(String), new Error('the database is damaged'));
    expect((await edge.get(url)).status).toBe(200);
  });
});

test('an observer that throws costs neither the connection nor the other observers', async () => {
  const origin = await startOrigin();
  const seen = jest.fn();
  const edge = await startEdge(
    { sites: { shop: { hosts: ['shop.example'], origin: origin.url } } },
    { observers: [broken, seen] },
  );
  for (const _ of [1, 2]) expect((await edge.get('http://shop.example/')).status).toBe(200);
  expect([seen.mock.calls.length, reported.mock.calls.length]).toEqual([2, 2]);
});
