import { createMeter, formatMetrics, Totals, trafficMetrics } from '../../../src/edge/metrics';
import { RequestContext } from '../../../src/engine';
import { startTestNode, type TestNode } from '../../control/support/node';
import { cachingSite, markedSite } from '../../control/support/sites';
import { startOrigin } from '../../support/origin';
import { deadAddress } from '../../support/sockets';

const samplesOf = async (node: TestNode, name: string) =>
  (await node.admin('GET', '/metrics')).text.split('\n').filter((line) => line.startsWith(`selvedge_${name}`));

test('counts requests, bytes, origin errors, routes and rule matches', async () => {
  const [node, origin] = [await startTestNode(), await startOrigin({ body: '12345' })];
  await node.apply({
    sites: {
      a: cachingSite('a.test', origin.url),
      down: { hosts: ['down.test'], origin: `http://${await deadAddress()}` },
    },
    ruleSets: {
      team: {
        site: 'a',
        accessRules: [{ name: 'say "no" \\', when: 'http.request.uri.path eq "/no"', action: 'deny' }],
      },
    },
    virtualServices: {
      v: { hosts: ['v.test'], http: [{ match: [{ statPrefix: 'ping' }], directResponse: { status: 204 } }] },
    },
  });
  for (const url of ['a.test/', 'a.test/', 'a.test/', 'a.test/no', 'down.test/', 'v.test/'])
    await node.get(`http://${url}`);

  expect(await samplesOf(node, 'requests_total')).toEqual([
    'selvedge_requests_total{site="",status="2xx",cache="DYNAMIC"} 1',
    'selvedge_requests_total{site="a",status="2xx",cache="HIT"} 2',
    'selvedge_requests_total{site="a",status="2xx",cache="MISS"} 1',
    'selvedge_requests_total{site="a",status="4xx",cache="DYNAMIC"} 1',
    'selvedge_requests_total{site="down",status="5xx",cache="DYNAMIC"} 1',
  ]);
  expect(await samplesOf(node, 'origin_errors')).toEqual([
    'selvedge_origin_errors_total{site="down",cause="connect"} 1',
  ]);
  expect(await samplesOf(node, 'route_')).toEqual(['selvedge_route_requests_total{stat_prefix="ping",status="2xx"} 1']);
  expect(await samplesOf(node, 'rule_matches')).toEqual([
    'selvedge_rule_matches_total{site="a",rule_set="",kind="cacheRules",rule="all"} 3',
    'selvedge_rule_matches_total{site="a",rule_set="team",kind="accessRules",rule="say \\"no\\" \\\\"} 1',
  ]);
  expect(await samplesOf(node, 'config_revision')).toEqual(['selvedge_config_revision 1']);
  const { sites, cache } = await node.client.counters();
  expect(sites[1]).toMatchObject({ site: 'a', bytesSent: 3 * 5 + 'Access is denied.\n'.length });
  expect(cache.objects).toBe(1);
});

test('has no label that a request can choose', async () => {
  const node = await startTestNode();
  await node.apply({ sites: { any: markedSite('*.a.test') } });
  for (let index = 0; index < 10; index++) {
    await node.get(`http://h${index}.a.test/${index}`, { method: index % 2 ? 'PUT' : 'GET' });
    await node.get(`http://h${index}.b.test/`);
  }
  expect(await samplesOf(node, 'requests_total')).toHaveLength(2);
});

test('keeps counting a rule across applies, and forgets what the config has dropped', async () => {
  const node = await startTestNode();
  for (const mark of [1, 2]) {
    await node.apply({ sites: { a: markedSite('a.test', mark), b: markedSite('b.test'), c: markedSite('c.test') } });
    for (const host of ['a', 'b', 'c']) await node.get(`http://${host}.test/`);
  }
  await node.client.apply({
    config: { version: 1, sites: { b: { hosts: ['b.test'] } } },
    changes: [{ kind: 'sites', key: 'c' }],
  });
  const { sites, rules } = await node.client.counters();
  expect(sites.map(({ site }) => site)).toEqual(['a', 'b']);
  expect(rules).toEqual([{ site: 'a', kind: 'redirectRules', name: 'mark', matches: 2 }]);
});

test('sums the durations of several workers into cumulative buckets', () => {
  const totals = new Totals();
  for (const durations of [
    [1, 3, -5],
    [3, 60_000],
  ]) {
    const meter = createMeter();
    for (const elapsed of durations) {
      meter.observe(
        { request: { matched: [] } } as never,
        Object.assign(new RequestContext(), { status: 999, elapsed }),
      );
    }
    totals.add(meter.take());
    totals.add(meter.take());
  }
  const text = formatMetrics(trafficMetrics(totals));
  for (const line of [
    'requests_total{site="",status="other",cache="DYNAMIC"} 5',
    'request_duration_seconds_bucket{cache="DYNAMIC",le="0.001"} 2',
    'request_duration_seconds_bucket{cache="DYNAMIC",le="0.002"} 2',
    'request_duration_seconds_bucket{cache="DYNAMIC",le="0.005"} 4',
    'request_duration_seconds_bucket{cache="DYNAMIC",le="30"} 4',
    'request_duration_seconds_bucket{cache="DYNAMIC",le="+Inf"} 5',
    'request_duration_seconds_sum{cache="DYNAMIC"} 60.007',
    'request_duration_seconds_count{cache="DYNAMIC"} 5',
  ]) {
    expect(text).toContain(`\nselvedge_${line}\n`);
  }
});
