import type { LockOutcome } from './store';
import { Waiters } from './waiters';

/** After this long, one of the waiters tries in the place of a fetch that has not been answered. */
const LONGEST_WAIT_MS = 30_000;

export interface Claim {
  readonly key: string;
  readonly epoch: number;
  readonly waiters: Waiters<LockOutcome>;
  timer: NodeJS.Timeout | undefined;
}

/** Who is fetching which key, and who waits for them. */
export class Claims {
  private readonly current = new Map<string, Claim>();

  /** Gives a new claim, or else has `waiter` called when the present one ends. */
  claimOrWait(
    key: string,
    epoch: number,
    waiter: (outcome: LockOutcome) => void,
    isWanted: () => boolean,
  ): Claim | undefined {
    const present = this.current.get(key);
    if (present && present.epoch >= epoch) {
      present.waiters.add(waiter, isWanted);
      present.timer ??= setTimeout(() => this.release(present, 'retry'), LONGEST_WAIT_MS).unref();
      return undefined;
    }
    const claim: Claim = { key, epoch, waiters: new Waiters(), timer: undefined };
    this.current.set(key, claim);
    return claim;
  }

  release(claim: Claim, outcome: LockOutcome): void {
    if (this.current.get(claim.key) === claim) this.current.delete(claim.key);
    clearTimeout(claim.timer);
    claim.waiters.wakeAll(outcome);
  }
}
