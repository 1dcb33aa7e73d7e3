import { reasonOf } from '../disk/file-errors';
import { Groups } from '../groups';
import type { Purge } from '../purge/purge-list';
import { purgesOf } from '../purge/purges-of';
import type { PurgeRequest } from '../purge-request';
import type { CacheStats, Found, StorageBackend, StoreRecord } from '../storage-backend';
import { CacheLock } from './cache-lock';
import { InFlightBodies } from './in-flight-bodies';
import { type Persistence, purgeNotRecorded } from './persistence';
import type { Notice, StoreSubscriber } from './protocol';

const RESUME_AGAIN_MS = 1000;

/** The time during which the directory belongs to another process. */
interface Suspension {
  /** Passes invalidations on to the other process. It is undefined once that process has ended. */
  onInvalidate: ((groups: readonly string[]) => void) | undefined;
  /** The purges made during the suspension. They are in force, but not yet in the journal. */
  purges: readonly Purge[];
  /** Set once `resume` has failed to read the directory. */
  failure?: { readonly reason: string; readonly retry: NodeJS.Timeout };
}

/**
 * The part of the cache that all workers share. It lives in the primary, and each worker has a StoreConnection to it.
 *
 * Purges and invalidations are announced to every worker, and are complete when each has confirmed or died.
 *
 * The store is normally active. `suspend` leaves the directory to another process, for an upgrade, and new records and
 * purges are then held in memory. `resume` opens the directory again, and refuses objects until every worker has
 * dropped its own copies. Purges, `suspend` and `resume` run one at a time.
 */
export class SharedStore {
  readonly locks = new CacheLock();
  readonly bodies: InFlightBodies = new InFlightBodies(this);
  /** Objects whose bodies are arriving. They reach the backend only when complete. */
  readonly offers = new Map<string, Found>();
  /** Each subscriber with the notices that it has yet to confirm. */
  private readonly subscribers = new Map<StoreSubscriber, Set<() => void>>();
  private readonly invalidating = new Groups<object>();
  private lastTurn: Promise<unknown> = Promise.resolve();
  private lastSequence = 0;
  private suspension: Suspension | undefined = undefined;
  /** The storage has been opened anew, and some subscriber has yet to hear of it. */
  private isReopening = false;
  private isClosed = false;

  constructor(
    private persistence: Persistence,
    private readonly workers: number,
    private readonly now: () => number,
  ) {}

  /** Callers must not keep the result, because `suspend` and `resume` replace the backend. */
  get backend(): StorageBackend {
    return this.persistence.backend;
  }

  join(subscriber: StoreSubscriber): void {
    this.subscribers.set(subscriber, new Set());
    subscriber.notify(this.welcome());
  }

  leave(subscriber: StoreSubscriber): void {
    const unconfirmed = this.subscribers.get(subscriber) ?? [];
    this.subscribers.delete(subscriber);
    for (const confirm of unconfirmed) confirm();
  }

  /**
   * Refuses a record while its group is being invalidated: the worker sent it before it heard, so it may be out of
   * date.
   */
  accepts({ group }: StoreRecord): boolean {
    return !this.isReopening && this.invalidating.of(group).length === 0;
  }

  /** Has the other processes drop their copies of a key that has changed. */
  forget(key: string, except: StoreSubscriber): void {
    for (const subscriber of this.subscribers.keys())
      if (subscriber !== except) subscriber.notify({ kind: 'forget', key });
  }

  invalidate(groups: readonly string[], done: () => void): void {
    const notice: Notice = { kind: 'invalidate', groups };
    for (const group of groups) {
      this.invalidating.add(group, notice);
      this.backend.removeGroup(group);
    }
    this.suspension?.onInvalidate?.(groups);
    this.announce(notice, () => {
      for (const group of groups) this.invalidating.delete(group, notice);
      done();
    });
  }

  purge(request: PurgeRequest): Promise<void> {
    return this.inTurn(async () => {
      const time = this.now();
      const purges = purgesOf(request, this.nextSequence(time), time);
      this.enforce(purges);
      const announced = new Promise<void>((resolve) => this.announce({ kind: 'purge', purges }, resolve));
      await this.record(purges).finally(() => announced);
    });
  }

  suspend(onInvalidate: (groups: readonly string[]) => void): Promise<void> {
    return this.inTurn(async () => {
      // The next process must not start without a purge that is in force here.
      await this.record([]);
      if (this.suspension) {
        this.suspension.onInvalidate = onInvalidate;
        return;
      }
      this.suspension = { onInvalidate, purges: [] };
      const unwritten = await this.persistence.suspend();
      if (unwritten.length > 0) onInvalidate(unwritten);
    });
  }

  resume(): Promise<void> {
    return this.inTurn(async () => {
      const { suspension, persistence: before } = this;
      if (!suspension || this.isClosed || !this.reopen(suspension)) return;
      this.suspension = undefined;
      let { purges } = suspension;
      if (this.persistence !== before) {
        // The other process numbered its objects without knowing of these purges, so they get a later number.
        const sequence = this.nextSequence(this.now());
        purges = purges.map((purge) => ({ ...purge, sequence }));
        this.enforce(purges);
        await this.welcomeAgain();
      }
      await this.record(purges).catch((error) => this.persistence.warn(reasonOf(error)));
    });
  }

  stats(): CacheStats {
    const stats = this.backend.stats();
    let { memoryBytes } = stats;
    for (const subscriber of this.subscribers.keys()) memoryBytes += subscriber.memoryBytes();
    return { ...stats, memoryBytes };
  }

  async close(): Promise<void> {
    for (const subscriber of this.subscribers.keys()) this.leave(subscriber);
    this.isClosed = true;
    await this.lastTurn;
    clearTimeout(this.suspension?.failure?.retry);
    await this.persistence.close();
  }

  /** One step runs at a time, so that purges reach the journal and the subscribers in the order of their numbers. */
  private inTurn(step: () => Promise<void>): Promise<void> {
    const done = this.lastTurn.then(step);
    this.lastTurn = done.catch(() => {});
    return done;
  }

  private welcome(): Notice {
    const { largestObjectBytes } = this.backend;
    const budgets = { memoryBytes: Math.floor(this.persistence.spareMemoryBytes / this.workers), largestObjectBytes };
    return { kind: 'welcome', budgets, purges: this.persistence.purges.snapshot() };
  }

  /** The other process may have invalidated anything, so the subscribers drop what they have and read the disk again. */
  private async welcomeAgain(): Promise<void> {
    this.isReopening = true;
    this.offers.clear();
    await new Promise<void>((resolve) => this.announce(this.welcome(), resolve));
    this.isReopening = false;
  }

  /** False if the directory cannot be read for now. The cache then stays suspended, and tries again by itself. */
  private reopen(suspension: Suspension): boolean {
    suspension.onInvalidate = undefined;
    clearTimeout(suspension.failure?.retry);
    this.lastSequence = Math.max(this.lastSequence, this.persistence.purges.sequence);
    try {
      this.persistence = this.persistence.resume();
      return true;
    } catch (error) {
      const reason = reasonOf(error);
      if (!suspension.failure) this.persistence.warn(`The disk cache cannot be opened again for now: ${reason}`);
      suspension.failure = { reason, retry: setTimeout(() => this.resume(), RESUME_AGAIN_MS).unref() };
      return false;
    }
  }

  /**
   * Sequence numbers follow the clock. Objects on disk may carry the number of a purge that a crash kept out of the
   * journal, and a plain counter would give that number out again, so that the new purge would miss them.
   */
  private nextSequence(time: number): number {
    this.lastSequence = Math.max(this.lastSequence + 1, this.persistence.purges.sequence + 1, Math.floor(time));
    return this.lastSequence;
  }

  private enforce(purges: readonly Purge[]): void {
    this.persistence.purges.add(purges);
    if (purges.some(({ kind, soft }) => kind === 'all' && !soft)) this.backend.removeObjects();
  }

  private async record(purges: readonly Purge[]): Promise<void> {
    const { suspension } = this;
    if (!suspension) return this.persistence.record(purges);
    suspension.purges = suspension.purges.concat(purges);
    if (suspension.failure) throw purgeNotRecorded(suspension.failure.reason);
  }

  private announce(notice: Notice, done: () => void): void {
    let awaited = this.subscribers.size + 1;
    const countDown = (): void => {
      if (--awaited === 0) done();
    };
    for (const [subscriber, unconfirmed] of [...this.subscribers]) {
      const confirm = (): void => {
        if (unconfirmed.delete(confirm)) countDown();
      };
      unconfirmed.add(confirm);
      subscriber.notify(notice, confirm);
    }
    countDown();
  }
}
