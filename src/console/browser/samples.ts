import type { Pulse, Traffic } from './messages.js';

/** Requests a second between two pulses. Its times are the browser's. */
export interface Sample extends Traffic {
  readonly start: number;
  readonly end: number;
}

export const LONGEST_SPAN_MS = 600_000;

export class Samples {
  list: readonly Sample[] = [];
  private last: { readonly pulse: Pulse; readonly at: number } | undefined;

  /** No pulse, or one from a node that has started again, leaves a gap. */
  record(pulse: Pulse | undefined, at: number): void {
    const last = this.last;
    this.last = pulse && { pulse, at };
    this.list = this.list.filter(({ end }) => end > at - LONGEST_SPAN_MS);
    if (!pulse || last?.pulse.run !== pulse.run || pulse.time <= last.pulse.time) return;
    const seconds = (pulse.time - last.pulse.time) / 1000;
    const rate = (sort: keyof Traffic): number => (pulse.traffic[sort] - last.pulse.traffic[sort]) / seconds;
    const sample = { start: last.at, end: at, hits: rate('hits'), misses: rate('misses'), uncached: rate('uncached') };
    this.list = [...this.list, sample];
  }
}

/** The stretches of samples that follow one another with no gap. */
export function unbroken(samples: readonly Sample[]): Sample[][] {
  const stretches: Sample[][] = [];
  for (const sample of samples) {
    const stretch = stretches.at(-1);
    if (stretch?.at(-1)?.end === sample.start) stretch.push(sample);
    else stretches.push([sample]);
  }
  return stretches;
}
