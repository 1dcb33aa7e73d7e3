import type { Pulse } from '../../../src/console/browser/messages';
import { LONGEST_SPAN_MS, Samples, unbroken } from '../../../src/console/browser/samples';

function recorded(...beats: [time: number, hits?: number, run?: string][]) {
  const samples = new Samples();
  for (const [time, hits, run = 'first'] of beats) {
    const pulse = { time, run, traffic: { hits, misses: 0, uncached: 0 } } as Pulse;
    samples.record(hits === undefined ? undefined : pulse, time);
  }
  return unbroken(samples.list).map((stretch) => stretch.map(({ hits }) => hits));
}

test('totals become rates', () => {
  expect(recorded([0, 100], [2000, 110], [6000, 190])).toEqual([[5, 20]]);
});

test('a pulse that does not come leaves a gap', () => {
  expect(recorded([0, 0], [1000, 1], [2000], [3000, 50], [4000, 52])).toEqual([[1], [2]]);
});

test('a node that starts again leaves a gap, and no negative rate', () => {
  expect(recorded([0, 100], [1000, 101], [2000, 0, 'second'], [3000, 3, 'second'])).toEqual([[1], [3]]);
});

test('old samples are dropped', () => {
  expect(recorded([0, 0], [1000, 1], [1000 + LONGEST_SPAN_MS, 1])).toEqual([[0]]);
});
