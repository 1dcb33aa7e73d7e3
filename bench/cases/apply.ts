import { equal } from 'node:assert/strict';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { SITE_HOST, siteWith } from '../compare/rules';
import { grouped, median, table } from '../harness/figures';
import { QUICK } from '../harness/flags';
import { startSelvedge } from '../harness/selvedge';

/** From sending a changed site to the admin API until a request has been answered by its new rules. */
export async function run(): Promise<void> {
  const edge = await startSelvedge({ version: 1 });

  async function timeApply(rules: number, round: number): Promise<number> {
    // Every condition differs from the last round's, so nothing compiled before can be used again.
    const text = JSON.stringify({ ...siteWith(rules, ''), origin: undefined })
      .replaceAll('/section-', `/r${round}-`)
      .replaceAll('eq \\"e', `eq \\"r${round}e`)
      .replace('/new', `/new-${rules}-${round}`);
    const config = { version: 1, sites: { shop: JSON.parse(text) } } as const;
    const began = performance.now();
    await edge.admin.apply({ config });
    const request = get({
      host: '127.0.0.1',
      port: edge.port,
      path: '/old/page',
      headers: { host: SITE_HOST },
      agent: false,
    });
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    equal(response.resume().headers.location, `/new-${rules}-${round}`);
    return performance.now() - began;
  }

  const rows: string[][] = [];
  for (const [rules, target] of [
    [1000, 'under 250 ms'],
    [10_000, ''],
  ] as const) {
    const times: number[] = [];
    for (let round = 0; round < (QUICK ? 3 : 11); round++) times.push(await timeApply(rules, round));
    rows.push([
      grouped(rules),
      ...[median(times), times[0] as number, Math.max(...times.slice(1))].map((time) => `${grouped(time)} ms`),
      target,
    ]);
  }
  await edge.stop();
  console.log(table(['rules', 'median until live', 'the first', 'slowest other', 'target'], rows));
}
