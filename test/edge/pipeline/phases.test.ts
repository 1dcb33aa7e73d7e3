import { openBodyFilters } from '../../../src/edge/pipeline/body-filters';
import { BARE_ENVIRONMENT, compile } from '../../../src/engine';
import { answer } from '../../../src/engine/answer';
import { parseConfig } from '../../../src/model/validate';
import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { signal } from '../../support/sockets';

const header = (name: string, stage?: 'origin') => ({
  name,
  stage,
  headers: [{ op: 'set' as const, name, value: '1' }],
});

test("a site's lists have only the gates and filters that it uses", () => {
  const origin = 'http://127.0.0.1:1';
  const full = {
    accessRules: [{ name: 'a', action: 'deny' }],
    redirectRules: [{ name: 'r', to: '/' }],
    responseHeaderRules: [header('x-stored', 'origin'), header('x-sent')],
    throttleRules: [{ name: 't', rate: '1MB' }],
  };
  const sites = { bare: { hosts: ['bare.test'], origin }, full: { hosts: ['full.test'], origin, ...full } };
  const engine = compile(parseConfig({ version: 1, sites }), BARE_ENVIRONMENT);
  const lengths = [...engine.sites.values()].map((site) =>
    [site.gates, site.originFilters, site.clientFilters].map(({ length }) => length),
  );
  expect(lengths).toEqual([
    [0, 0, 0],
    [2, 1, 2],
  ]);
});

test.each([
  ['at once', (refusal) => refusal],
  ['after a wait', (refusal) => ({ kind: 'wait', result: Promise.resolve(refusal) })],
])('a gate that answers %s spares the origin, and its answer meets the client filters', async (_, verdict) => {
  const origin = await startOrigin();
  const route = {
    route: [{ destination: { host: 'app' } }],
    fault: { delay: { fixedDelay: '1ms', percentage: { value: 100 } } },
    headers: { response: { set: { 'x-route': '1' } } },
  };
  const { edge, get } = await startEdge({
    sites: { a: { hosts: ['a.test'], responseHeaderRules: [header('x-site')] } },
    virtualServices: { a: { hosts: ['a.test'], http: [route] } },
    services: { app: { endpoints: [{ address: origin.address }] } },
  });
  Object.assign(edge.gates.runners, { delay: () => verdict(answer('denied', 429, 'Later.')) });
  const { status, text, headers } = await get('http://a.test/');
  expect([status, text, headers['x-route'], headers['x-site'], origin.requests]).toEqual([
    429,
    'Later.\n',
    '1',
    '1',
    [],
  ]);
});

test('body filters are joined in a row, and a cancel reaches the producer through all of them', async () => {
  const pace = (afterBytes: number) => ({ kind: 'throttle' as const, bytesPerSecond: 1000, afterBytes });
  const [written, ended] = [[] as string[], signal()];
  const output = {
    write: (chunk: Uint8Array) => written.push(Buffer.from(chunk).toString()) > 0,
    end: () => ended.resolve(),
  };
  const producer = { resume: jest.fn(), cancel: jest.fn() };
  const { input, flow } = openBodyFilters([pace(6), pace(2)], output, producer);

  expect([input.write(Buffer.from('abcdefgh')), written]).toEqual([false, ['ab']]);
  input.end();
  await ended;
  expect(written.join('')).toBe('abcdefgh');
  flow.cancel();
  expect(producer.cancel).toHaveBeenCalledTimes(1);
});
