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

/**
 * The cache lock's timeout, like nginx's `proxy_cache_lock_age`. It runs from when the first request begins to wait.
 */
const LONGEST_WAIT_MS = 30_000;

export interface HeldLock {
  readonly key: string;
  /** The latest purge that the holder knew of when it took the lock. */
  readonly purgeSequence: number;
  readonly waiters: Waiters<LockOutcome>;
  timer: NodeJS.Timeout | undefined;
}

/**
 * The cache lock, which does request collapsing across all workers: of the concurrent misses for a key, one fetches and
 * the others wait.
 *
 * A key is either free or held. It becomes free when the holder releases it, when the holder's worker dies, or on the
 * timeout, and all waiters are then woken with the outcome. A request that knows of a later purge than the holder does
 * not wait, since that response may be purged already. It takes the key over, and the earlier holder keeps its own
 * waiters. Releasing twice is harmless.
 */
export class CacheLock {
  private readonly current = new Map<string, HeldLock>();

  /** Returns the lock if the caller now holds it. Otherwise `waiter` is called when the present holder releases it. */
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
