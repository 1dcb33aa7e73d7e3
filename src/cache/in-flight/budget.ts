import { FillQuota } from './fill-quota';
import { ReadQuota } from './read-quota';

/** How much of a worker's cache memory may be in flight. */
const IN_FLIGHT_SHARE = 1 / 2;
/** With less, a single download would be slow. */
const LEAST_BYTES = 8 * 2 ** 20;
/** Fills and readers have a part each, so that stalled readers never hold what a fill waits for. */
const FILL_SHARE = 3 / 4;

/** The memory tier, which shrinks to make room for the bytes in flight. */
interface Lender {
  reserve(bytes: number): void;
}

/**
 * One process's budget for bodies on their way from the origin to the store, and from the store to clients. What is in
 * flight is taken out of the memory tier for as long as it is, so the two together keep to the cache's budget.
 */
export class InFlightBudget {
  readonly fills: FillQuota;
  readonly reads: ReadQuota;

  constructor(lender: Lender) {
    const changed = (): void => lender.reserve(this.bytes);
    this.fills = new FillQuota(changed);
    this.reads = new ReadQuota(changed);
    this.fitTo(0);
  }

  get bytes(): number {
    return this.fills.bytes + this.reads.bytes;
  }

  fitTo(memoryBytes: number): void {
    const limit = Math.max(memoryBytes * IN_FLIGHT_SHARE, LEAST_BYTES);
    this.fills.limit = limit * FILL_SHARE;
    this.reads.limit = limit * (1 - FILL_SHARE);
  }
}
