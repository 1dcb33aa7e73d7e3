import { totalWeight } from '../../model/routing/destination';

export interface Weighted {
  /** From 0 to 1. The shares of a list sum to 1. */
  readonly share: number;
}

/** A lone destination gets everything, whatever its weight. */
export function shareOf(entry: { weight?: number }, all: readonly { weight?: number }[]): number {
  return all.length === 1 ? 1 : (entry.weight ?? 0) / totalWeight(all);
}

/** One of a list that is not empty. A share of 0 is never drawn, and a lone entry costs no random number. */
export function draw<T extends Weighted>(entries: readonly T[], random: () => number): T {
  let drawn = entries[0] as T;
  let rest = entries.length === 1 ? 0 : random();
  for (const entry of entries) {
    if (entry.share > 0) drawn = entry;
    rest -= entry.share;
    if (rest < 0) break;
  }
  return drawn;
}

/** Whether something with this share happens to a request. */
export function happens(share: number, random: () => number): boolean {
  return share >= 1 || (share > 0 && random() < share);
}
