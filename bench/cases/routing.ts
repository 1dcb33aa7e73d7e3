import { compileFormat } from '../../src/edge/access-log/format';
import { formatContextOf } from '../../src/edge/access-log/format-context';
import { BARE_ENVIRONMENT, compile, type Decision, type Engine, Fields, RequestContext } from '../../src/engine';
import type { Config } from '../../src/model/config';
import { parseConfig } from '../../src/model/validate';
import { grouped, table } from '../harness/figures';
import { QUICK } from '../harness/flags';

const CALLS = QUICK ? 5000 : 200_000;
const ROUNDS = 7;
const CONNECTION = {
  remoteAddress: '192.0.2.7',
  remotePort: 40_000,
  localAddress: '::1',
  localPort: 80,
  secure: false,
};

/** One Site, and VirtualServices for other hosts that have ten routes each. */
function configWith(count: number): Config {
  const http = Array.from({ length: 10 }, (_, index) => ({
    match: [{ uri: { prefix: `/${index}/` } }],
    route: [{ destination: { host: 'api' } }],
  }));
  const routed = Array.from({ length: count }, (_, index) => [`v${index}`, { hosts: [`v${index}.test`], http }]);
  const sites = { site: { hosts: ['site.test'], origin: 'http://127.0.0.1:3000' } };
  return parseConfig({ version: 1, sites, virtualServices: Object.fromEntries(routed) });
}

function decider(engine: Engine, host: string): () => Decision {
  const fields = new Fields(['Host', host, 'User-Agent', 'bench']);
  const head = { method: 'GET', target: '/9/app.js', version: 'HTTP/1.1', fields, connection: CONNECTION };
  return () => engine.decide(head, 0, Math.random);
}

function nanoseconds(call: () => unknown): number {
  const start = performance.now();
  for (let count = 0; count < CALLS; count++) call();
  return ((performance.now() - start) * 1e6) / CALLS;
}

/** What routes and the access log add to deciding a request. Each figure is the best of rounds taken in turn. */
export async function run(): Promise<void> {
  const crowded = compile(configWith(1000), BARE_ENVIRONMENT);
  const routed = decider(crowded, 'v7.test');
  const [decision, ctx, lineOf] = [routed(), new RequestContext(), compileFormat('json')];
  const cases = Object.entries({
    "a Site's request, no VirtualService": decider(compile(configWith(0), BARE_ENVIRONMENT), 'site.test'),
    'the same, 1,000 for other hosts': decider(crowded, 'site.test'),
    "a request for a host's tenth route": routed,
    "that request's JSON log line": () => lineOf(formatContextOf(decision, ctx)),
  });
  const rounds = Array.from({ length: ROUNDS }, () => cases.map(([, call]) => nanoseconds(call)));
  const best = cases.map((_, index) => Math.min(...rounds.map((round) => round[index] as number)));
  const rows = cases.map(([name], index) => {
    const time = best[index] as number;
    return [name, grouped(time), (time / (best[0] as number)).toFixed(2)];
  });
  console.log(table(['work', 'ns', 'ratio'], rows));
}
