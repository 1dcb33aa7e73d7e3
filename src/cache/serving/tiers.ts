import { randomBytes, randomInt } from 'node:crypto';
import { readRecord } from '../disk/record';
import { Groups } from '../groups';
import { MemoryTier } from '../memory-tier';
import { PurgeList } from '../purge/purge-list';
import type { Content, Member, Notice, Place, Store, Ticket } from '../store/store';
import type { Entry } from './entry';
import type { Block, Unshared, Variants } from './items';

export type Item = Entry | Variants | Unshared | Block;

const TOUCH_EVERY_MS = 30_000;
const MOST_STAMP = 2 ** 31 - 1;

/** The cache as one process has it: its own memory tier and copy of the purges, over the store that all share. */
export class Tiers<Shared extends Store = Store> implements Member {
  readonly memory = new MemoryTier<Item>(0);
  readonly purges = new PurgeList();
  /** What to call when a group is invalidated. */
  readonly watchers = new Groups<() => void>();
  readonly store: Shared;
  largestObjectBytes = 0;
  private readonly name = randomBytes(9).toString('base64url');
  private lastTicket = 0;
  private lastStamp = randomInt(MOST_STAMP);

  constructor(
    connect: (member: Member) => Shared,
    readonly now: () => number,
  ) {
    this.store = connect(this);
  }

  notify(notice: Notice, done?: () => void): void {
    if (notice.kind === 'forget') this.memory.delete(notice.key);
    else if (notice.kind === 'invalidate') {
      for (const group of notice.groups) {
        this.memory.deleteGroup(group);
        for (const watcher of this.watchers.of(group)) watcher();
      }
    } else {
      this.purges.add(notice.purges);
      if (notice.purges.some(({ kind, soft }) => kind === 'all' && !soft)) this.memory.deleteWhere(() => true);
    }
    if (notice.kind === 'welcome') {
      this.memory.budget = notice.budgets.memoryBytes;
      this.largestObjectBytes = notice.budgets.largestObjectBytes;
    }
    done?.();
  }

  memoryBytes(): number {
    return this.memory.bytes;
  }

  /** Reads the memory tier. The store hears of it now and then, or it would take the hottest objects for cold. */
  recall(key: string, now: number): Item | undefined {
    const item = this.memory.get(key);
    if (!item) return undefined;
    item.isUsed = true;
    if (now >= item.touchAt) {
      item.touchAt = now + TOUCH_EVERY_MS;
      this.store.touch({ key });
    }
    return item;
  }

  /** Gives nothing for a record that is torn or has been evicted, and the store then forgets that place. */
  load(key: string, place: Place, done: (content: Content | undefined) => void): void {
    if (!('file' in place)) {
      done(place);
      return;
    }
    readRecord(place, key, (content) => {
      if (!content) this.store.reject({ key, place });
      done(content);
    });
  }

  discard({ key, stamp }: Entry): void {
    const held = this.memory.get(key);
    if (held?.kind === 'entry' && held.stamp === stamp) this.memory.delete(key);
    this.store.remove({ key, stamp });
  }

  newTicket(): Ticket {
    return ++this.lastTicket;
  }

  newStamp(): number {
    this.lastStamp = (this.lastStamp % MOST_STAMP) + 1;
    return this.lastStamp;
  }

  /** Unique among processes and starts. */
  newBodyId(): string {
    return `${this.name}.${this.newTicket()}`;
  }
}
