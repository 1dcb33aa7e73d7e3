import { BARE_ENVIRONMENT, compile, Fields } from '../../src/engine';
import {
  addressSet,
  compileCondition,
  compileRegex,
  compileWildcard,
  type Expression,
  type Facts,
  parseCondition,
} from '../../src/expression';
import { EMPTY_CONFIG } from '../../src/model/config';
import { QUICK } from '../harness/flags';

const ROUNDS = QUICK ? 3 : 9;

/** The quickest of several rounds, in nanoseconds a call. */
function nanoseconds(calls: number, work: () => unknown): number {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    for (let call = 0; call < calls; call++) work();
    return performance.now() - start;
  });
  return (Math.min(...rounds) * 1e6) / calls;
}

function treeOf(text: string): Expression {
  const { tree, error } = parseCondition(text, { phase: 'request' });
  if (!tree) throw new Error(error.message);
  return tree;
}

function sampleRequest(): Facts {
  const fields = Fields.from({ Host: 'shop.example.com', 'User-Agent': 'Mozilla/5.0 (X11; Linux)', 'X-Beta': '1' });
  const connection = { remoteAddress: '192.0.2.1', remotePort: 1, localAddress: '::1', localPort: 80, secure: false };
  const head = { method: 'GET', target: '/assets/v2/logo.png?w=100', version: 'HTTP/1.1', fields, connection };
  return compile(EMPTY_CONFIG, BARE_ENVIRONMENT).decide(head, 0, Math.random).request;
}

function preparing(): void {
  const texts = Array.from(
    { length: 1000 },
    (_, index) =>
      `starts_with(http.request.uri.path, "/p${index}/") and http.request.uri.path.extension in {"js" "css"}`,
  );
  const trees = texts.map(treeOf);
  const parsing = nanoseconds(5, () => texts.map(treeOf));
  const compiling = nanoseconds(5, () => trees.map((tree) => compileCondition(tree, {})));
  console.log(
    `1,000 conditions: ${(parsing / 1e6).toFixed(1)} ms to parse, ${(compiling / 1e6).toFixed(1)} ms to compile`,
  );
}

function evaluating(): void {
  const request = sampleRequest();
  for (const text of [
    'http.request.uri.path.extension in {"jpg" "png" "gif"}',
    'starts_with(http.request.uri.path, "/assets/") and exists(http.request.headers["x-beta"])',
    'ip.src in {10.0.0.0/8 192.0.2.0/24 2001:db8::/32}',
    'http.request.uri.path wildcard "/assets/*/*.png"',
    'http.request.uri.path matches "^/assets/v[0-9]+/.*png$"',
  ]) {
    const test = compileCondition(treeOf(text), {});
    console.log(
      `${nanoseconds(100_000, () => test(request))
        .toFixed(0)
        .padStart(5)} ns  ${text}`,
    );
  }
}

function scaling(): void {
  const patterns = {
    'regex ^(a+)+$': compileRegex('^(a+)+$').test,
    'wildcard *a*a*a?b*': compileWildcard('*a*a*a?b*', { singleCharacter: true }),
  };
  for (const [name, test] of Object.entries(patterns)) {
    const [short = 0, long = 0] = [3, 30].map((kilobytes) => {
      const text = `${'a'.repeat(kilobytes * 1024)}!`;
      return nanoseconds(10, () => test(text));
    });
    console.log(`${name}: ${(long / 1e6).toFixed(2)} ms on 30 KB, ${(long / short).toFixed(1)}x the time on 3 KB`);
  }
  const { client } = sampleRequest();
  const [few = 0, many = 0] = [10, 100_000].map((count) => {
    const set = addressSet(
      Array.from({ length: count }, (_, n) => `${192 + (n >> 16)}.${(n >> 8) & 255}.${n & 255}.0/25`),
    );
    return nanoseconds(100_000, () => set.has(client));
  });
  console.log(`100,000 networks: ${many.toFixed(0)} ns a look-up, ${(many / few).toFixed(1)}x the time among 10`);
}

export async function run(): Promise<void> {
  preparing();
  evaluating();
  scaling();
}
