import { setTimeout as delay } from 'node:timers/promises';
import fc from 'fast-check';
import { scratchFolder } from '../../support/cleanup';
import { startServe } from '../../support/serve';
import { markAt, markedSite } from './sites';

/** Kills an edge at seeded moments while it takes applies without pause, and checks every restart. */
export async function survivesKills(kills: number) {
  const dataDir = scratchFolder();
  const lists = { padding: ['x'.repeat(50_000)] };
  const moments = fc.sample(fc.noBias(fc.integer({ min: 0, max: 60 })), { seed: 9, numRuns: kills });
  let acknowledged = 0;

  for (const moment of [...moments, undefined]) {
    const edge = await startServe({ dataDir });
    const { revision } = await edge.client.status();
    expect([acknowledged, acknowledged + 1]).toContain(revision);
    const mark = revision === 0 ? 404 : `${revision}`;
    expect([await markAt(edge, 'a.test'), await markAt(edge, 'b.test')]).toEqual([mark, mark]);
    const history = (await edge.client.history()).map((summary) => summary.revision);
    expect(history).toEqual(history.map((_, index) => revision - index));
    expect(history.length).toBeGreaterThanOrEqual(Math.min(revision, 1000));
    if (moment === undefined) break;

    acknowledged = revision;
    const applyNext = async () => {
      const next = acknowledged + 1;
      const sites = { a: { ...markedSite('a.test', next), lists }, b: markedSite('b.test', next) };
      acknowledged = (await edge.apply({ sites })).revision;
    };
    await applyNext();
    const killed = delay(moment).then(() => edge.stop('SIGKILL'));
    await expect(async () => {
      for (;;) await applyNext();
    }).rejects.toMatchObject({ code: 'unreachable' });
    await killed;
  }
}
