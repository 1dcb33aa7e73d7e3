import { Groups } from '../groups';
import { purgesOf } from '../purge/purges-of';
import type { PurgeRequest } from '../purge-request';
import { Arrivals } from './arrivals';
import { Claims } from './claims';
import type { CacheStats, Shelf } from './shelf';
import type { Storage } from './storage';
import type { Found, Member, Notice, StoreRecord } from './store';

/** The one owner of what is shared. Each process that serves has a Session with it. */
export class Hub {
  readonly shelf: Shelf;
  readonly claims = new Claims();
  readonly arrivals: Arrivals;
  /** Objects whose bodies are arriving. They reach the shelf only when complete. */
  readonly offers = new Map<string, Found>();
  /** Each member with the notices that it has yet to confirm. */
  private readonly members = new Map<Member, Set<() => void>>();
  private readonly invalidating = new Groups<object>();
  private lastPurge: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly storage: Storage,
    private readonly workers: number,
    private readonly now: () => number,
  ) {
    this.shelf = storage.shelf;
    this.arrivals = new Arrivals(this.shelf);
  }

  join(member: Member): void {
    this.members.set(member, new Set());
    const { largestObjectBytes } = this.shelf;
    const budgets = { memoryBytes: Math.floor(this.storage.spareMemoryBytes / this.workers), largestObjectBytes };
    member.notify({ kind: 'welcome', budgets, purges: this.storage.purges.snapshot() });
  }

  leave(member: Member): void {
    const unconfirmed = this.members.get(member) ?? [];
    this.members.delete(member);
    for (const confirm of unconfirmed) confirm();
  }

  /** A record that crosses an invalidation on its way here was fetched before it. */
  accepts({ group }: StoreRecord): boolean {
    return this.invalidating.of(group).length === 0;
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
    this.announce(notice, () => {
      for (const group of groups) this.invalidating.delete(group, notice);
      done();
    });
  }

  /** Purges run one at a time, so that they reach the journal and the members in the order of their numbers. */
  purge(request: PurgeRequest): Promise<void> {
    const done = this.lastPurge.then(() => this.runPurge(request));
    this.lastPurge = done.catch(() => {});
    return done;
  }

  stats(): CacheStats {
    const stats = this.shelf.stats();
    let { memoryBytes } = stats;
    for (const member of this.members.keys()) memoryBytes += member.memoryBytes();
    return { ...stats, memoryBytes };
  }

  async close(): Promise<void> {
    for (const member of this.members.keys()) this.leave(member);
    await this.lastPurge;
    await this.shelf.close();
  }

  private async runPurge(request: PurgeRequest): Promise<void> {
    const { purges: list } = this.storage;
    const time = this.now();
    // Objects on disk may carry the number of a purge that never reached the journal. The clock steps past it.
    const purges = purgesOf(request, Math.max(list.epoch + 1, Math.floor(time)), time);
    try {
      await this.storage.record(purges);
    } finally {
      list.add(purges);
      if (request.all && !request.soft) this.shelf.removeObjects();
      await new Promise<void>((resolve) => this.announce({ kind: 'purge', purges }, resolve));
    }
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
