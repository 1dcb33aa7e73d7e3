import { Diff, lint } from '../../src/analysis';
import type { Config } from '../../src/model/config';
import type { CacheRule } from '../../src/model/rules/cache-rule';
import type { Site } from '../../src/model/site';
import { parseConfig } from '../../src/model/validate';
import { grouped, median, table } from '../harness/figures';
import { QUICK } from '../harness/flags';

const ROUNDS = QUICK ? 1 : 5;
const RULES = 1000;
const MOST_MILLISECONDS = 3000;

/** Half can be indexed by their path. The others overlap with every rule. */
function conditionOf(index: number): string {
  return [
    `starts_with(http.request.uri.path, "/p${index}/")`,
    `http.request.uri.path matches "^/r${index}/[0-9]+$" and http.request.uri.path.extension ne "php"`,
    `http.request.uri.args["campaign"] eq "c${index}"`,
    `http.request.uri.path.extension in {"e${index}" "f${index}"} and not exists(http.request.cookies["session"])`,
  ][index % 4] as string;
}

function siteOf(rules: number): Site {
  const each = <T>(share: number, action: (index: number) => T): (T & { name: string; when: string })[] =>
    Array.from({ length: rules * share }, (_, index) => ({
      name: `r${index}`,
      when: conditionOf(index),
      ...action(index),
    }));
  return {
    hosts: ['shop.example.com'],
    origin: 'http://127.0.0.1:3000',
    cacheRules: each(0.6, (index) => ({ edgeTtl: index + 1 })),
    responseHeaderRules: each(0.3, (index) => ({
      headers: [{ op: 'set' as const, name: 'X-Rule', value: `${index}` }],
    })),
    rewriteRules: each(0.1, (index) => ({ path: `/to/${index}` })),
  };
}

/** A copy that shares nothing with an earlier one, so that no work is remembered. */
function configOf(site: Site): Config {
  return parseConfig(structuredClone({ version: 1, sites: { shop: site } }));
}

function withCacheRules(change: (rules: CacheRule[]) => CacheRule[]): (site: Site) => Site {
  return (site) => ({ ...site, cacheRules: change(site.cacheRules ?? []) });
}

const EDITS: Readonly<Record<string, (site: Site) => Site>> = {
  'nothing changed': (site) => site,
  'one TTL changed': withCacheRules((rules) => rules.with(302, { ...(rules[302] as CacheRule), edgeTtl: '1d' })),
  'a match-all rule put first': withCacheRules((rules) => [{ name: 'all', edgeTtl: '1d' }, ...rules]),
  'every TTL changed': withCacheRules((rules) => rules.map((rule) => ({ ...rule, edgeTtl: '1d' }))),
  'the cache rules reversed': withCacheRules((rules) => rules.toReversed()),
  'the origin changed': (site) => ({ ...site, origin: 'http://127.0.0.1:3001' }),
};

function timed<Input, Result>(prepare: () => Input, work: (input: Input) => Result): [milliseconds: number, Result] {
  const runs = Array.from({ length: ROUNDS }, () => {
    const input = prepare();
    const start = performance.now();
    const result = work(input);
    return { result, milliseconds: performance.now() - start };
  });
  return [median(runs.map(({ milliseconds }) => milliseconds)), runs[0]?.result as Result];
}

export async function run(): Promise<void> {
  const site = siteOf(RULES);
  const diffs = Object.entries(EDITS).map(([name, edit]) => {
    const [milliseconds, report] = timed(
      () => [configOf(site), configOf(edit(site))] as const,
      ([before, after]) => new Diff(before, after, Date.now()).report(),
    );
    return { name, milliseconds, report };
  });
  const rows = diffs.map(({ name, milliseconds, report }) => [
    name,
    ...[milliseconds, report.samples, report.changes.length].map(grouped),
  ]);
  console.log(table([`diff of ${grouped(RULES)} rules`, 'ms', 'requests tried', 'changes found'], rows));
  const slowest = Math.max(...diffs.map(({ milliseconds }) => milliseconds));
  console.log(`The slowest takes ${(slowest / MOST_MILLISECONDS).toFixed(2)} of the 3 s that it may.`);

  const [few = 0, many = 0] = [RULES, RULES * 10].map((rules) => timed(() => configOf(siteOf(rules)), lint)[0]);
  console.log(
    `lint: ${grouped(few)} ms for 1,000 rules, ${grouped(many)} ms for 10,000 (${(many / few).toFixed(1)} times)`,
  );
}
