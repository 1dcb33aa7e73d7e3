import { reasonOf } from '../disk/file-errors';
import { Groups } from '../groups';
import type { Purge } from '../purge/purge-list';
import { purgesOf } from '../purge/purges-of';
import type { PurgeRequest } from '../purge-request';
import { Arrivals } from './arrivals';
import { Claims } from './claims';
import type { CacheStats, Shelf } from './shelf';
import { purgeNotRecorded, type Storage } from './storage';
import type { Found, Member, Notice, StoreRecord } from './store';

const RESUME_AGAIN_MS = 1000;

/** The time during which the directory belongs to another process. */
interface Suspension {
  /** Undefined once the other process has failed. */
  onInvalidate: ((groups: readonly string[]) => void) | undefined;
  /** They are in force in memory only. */
  purges: readonly Purge[];
  /** Set once `resume` has failed to read the directory. */
  failure?: { readonly reason: string; readonly retry: NodeJS.Timeout };
}

/** The one owner of what is shared. Each process that serves has a Session with it. */
export class Hub {
  readonly claims = new Claims();
  readonly arrivals: Arrivals = new Arrivals(this);
  /** Objects whose bodies are arriving. They reach the shelf only when complete. */
  readonly offers = new Map<string, Found>();
  /** Each member with the notices that it has yet to confirm. */
  private readonly members = new Map<Member, Set<() => void>>();
  private readonly invalidating = new Groups<object>();
  private lastTurn: Promise<unknown> = Promise.resolve();
  private lastEpoch = 0;
  private suspension: Suspension | undefined = undefined;
  /** The storage has been opened anew, and some member has yet to hear of it. */
  private isReopening = false;
  private isClosed = false;

  constructor(
    private storage: Storage,
    private readonly workers: number,
    private readonly now: () => number,
  ) {}

  /** Not to be kept: it changes with `suspend` and `resume`. */
  get shelf(): Shelf {
    return this.storage.shelf;
  }

  join(member: Member): void {
    this.members.set(member, new Set());
    member.notify(this.welcome());
  }

  leave(member: Member): void {
    const unconfirmed = this.members.get(member) ?? [];
    this.members.delete(member);
    for (const confirm of unconfirmed) confirm();
  }

  /** A record that crosses an invalidation on its way here was fetched before it. */
  accepts({ group }: StoreRecord): boolean {
    return !this.isReopening && this.invalidating.of(group).length === 0;
  }

  /** Has the other processes drop their copies of a key that has changed. */
  forget(key: string, except: Member): void {
    for (const member of this.members.keys()) if (member !== except) member.notify({ kind: 'forget', key });
  }

  invalidate(groups: readonly string[], done: () => void): void {
    const notice: Notice = { kind: 'invalidate', groups };
    for (const group of groups) {
      this.invalidating.add(group, notice);
      this.shelf.removeGroup(group);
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
      const purges = purgesOf(request, this.nextEpoch(time), time);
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
      const unwritten = await this.storage.suspend();
      if (unwritten.length > 0) onInvalidate(unwritten);
    });
  }

  resume(): Promise<void> {
    return this.inTurn(async () => {
      const { suspension, storage: before } = this;
      if (!suspension || this.isClosed || !this.reopen(suspension)) return;
      this.suspension = undefined;
      let { purges } = suspension;
      if (this.storage !== before) {
        // The other process numbered its objects without knowing of these purges, so they get a later number.
        const epoch = this.nextEpoch(this.now());
        purges = purges.map((purge) => ({ ...purge, epoch }));
        this.enforce(purges);
        await this.welcomeAgain();
      }
      await this.record(purges).catch((error) => this.storage.warn(reasonOf(error)));
    });
  }

  stats(): CacheStats {
    const stats = this.shelf.stats();
    let { memoryBytes } = stats;
    for (const member of this.members.keys()) memoryBytes += member.memoryBytes();
    return { ...stats, memoryBytes };
  }

  async close(): Promise<void> {
    for (const member of this.members.keys()) this.leave(member);
    this.isClosed = true;
    await this.lastTurn;
    clearTimeout(this.suspension?.failure?.retry);
    await this.storage.close();
  }

  /** One step runs at a time, so that purges reach the journal and the members in the order of their numbers. */
  private inTurn(step: () => Promise<void>): Promise<void> {
    const done = this.lastTurn.then(step);
    this.lastTurn = done.catch(() => {});
    return done;
  }

  private welcome(): Notice {
    const { largestObjectBytes } = this.shelf;
    const budgets = { memoryBytes: Math.floor(this.storage.spareMemoryBytes / this.workers), largestObjectBytes };
    return { kind: 'welcome', budgets, purges: this.storage.purges.snapshot() };
  }

  /** The other process may have invalidated anything, so the members drop what they have and read the disk again. */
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
    this.lastEpoch = Math.max(this.lastEpoch, this.storage.purges.epoch);
    try {
      this.storage = this.storage.resume();
      return true;
    } catch (error) {
      const reason = reasonOf(error);
      if (!suspension.failure) this.storage.warn(`The disk cache cannot be opened again for now: ${reason}`);
      suspension.failure = { reason, retry: setTimeout(() => this.resume(), RESUME_AGAIN_MS).unref() };
      return false;
    }
  }

  /** Objects on disk may carry the number of a purge that never reached the journal. The clock steps past it. */
  private nextEpoch(time: number): number {
    this.lastEpoch = Math.max(this.lastEpoch + 1, this.storage.purges.epoch + 1, Math.floor(time));
    return this.lastEpoch;
  }

  private enforce(purges: readonly Purge[]): void {
    this.storage.purges.add(purges);
    if (purges.some(({ kind, soft }) => kind === 'all' && !soft)) this.shelf.removeObjects();
  }

  private async record(purges: readonly Purge[]): Promise<void> {
    const { suspension } = this;
    if (!suspension) return this.storage.record(purges);
    suspension.purges = suspension.purges.concat(purges);
    if (suspension.failure) throw purgeNotRecorded(suspension.failure.reason);
  }

  private announce(notice: Notice, done: () => void): void {
    let awaited = this.members.size + 1;
    const countDown = (): void => {
      if (--awaited === 0) done();
    };
    for (const [member, unconfirmed] of [...this.members]) {
      const confirm = (): void => {
        if (unconfirmed.delete(confirm)) countDown();
      };
      unconfirmed.add(confirm);
      member.notify(notice, confirm);
    }
    countDown();
  }
}
