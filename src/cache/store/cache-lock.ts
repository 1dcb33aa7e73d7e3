import type { LockOutcome } from './protocol';

/** The requests that wait for one fetch. Those whose clients have left are still answered, but no longer count. */
export class Waiters<Value> {
  private readonly list: { readonly wake: (value: Value) => void; readonly isWanted: () => boolean }[] = [];
  private wasJoined = false;

  add(wake: (value: Value) => void, isWanted: () => boolean): void {
    this.list.push({ wake, isWanted });
    this.wasJoined = true;
  }

  wakeAll(value: Value): void {
    for (const { wake } of this.list.splice(0)) wake(value);
  }

  /** Whether anyone waits, or has begun to since the last call. */
  poll(): boolean {
    const { wasJoined } = this;
    this.wasJoined = false;
    return wasJoined || this.list.some(({ isWanted }) => isWanted());
  }
}

/** After this long, one of the waiters tries in the place of a fetch that has not been answered. */
const LONGEST_WAIT_MS = 30_000;

export interface HeldLock {
  readonly key: string;
  readonly purgeSequence: number;
  readonly waiters: Waiters<LockOutcome>;
  timer: NodeJS.Timeout | undefined;
}

/** Who is fetching which key, and who waits for them. */
export class CacheLock {
  private readonly current = new Map<string, HeldLock>();

  /** Gives a new lock, or else has `waiter` called when the present one ends. */
  acquireOrWait(
    key: string,
    purgeSequence: number,
    waiter: (outcome: LockOutcome) => void,
    isWanted: () => boolean,
  ): HeldLock | undefined {
    const present = this.current.get(key);
    if (present && present.purgeSequence >= purgeSequence) {
      present.waiters.add(waiter, isWanted);
      present.timer ??= setTimeout(() => this.release(present, 'retry'), LONGEST_WAIT_MS).unref();
      return undefined;
    }
    const lock: HeldLock = { key, purgeSequence, waiters: new Waiters(), timer: undefined };
    this.current.set(key, lock);
    return lock;
  }

  release(lock: HeldLock, outcome: LockOutcome): void {
    if (this.current.get(lock.key) === lock) this.current.delete(lock.key);
    clearTimeout(lock.timer);
    lock.waiters.wakeAll(outcome);
  }
}
