import { randomBytes, randomInt } from 'node:crypto';
import type { Span } from '../../engine/cache';
import { SlabReader, type Unread } from '../disk/slab-reader';
import { Groups } from '../groups';
import { InFlightBudget } from '../in-flight/budget';
import type { Block, Unshared, Variants } from '../items/cached';
import type { Entry } from '../items/entry';
import { MemoryTier, unpooled } from '../memory-tier';
import { PurgeList } from '../purge/purge-list';
import type { Content, Member, Notice, Place, Store, Ticket } from '../store/store';

export type Item = Entry | Variants | Unshared | Block;

const TOUCH_EVERY_SECONDS = 30;
const NEWCOMERS_A_SECOND = 250;
const SMALL_BYTES = 16 * 2 ** 10;
const MOST_STAMP = 2 ** 31 - 1;

/** The cache as one process has it: its own memory tier and copy of the purges, over the store that all share. */
export class Tiers<Shared extends Store = Store> implements Member {
  readonly memory = new MemoryTier<Item>(0);
  readonly inFlight = new InFlightBudget(this.memory);
  readonly purges = new PurgeList();
  /** What to call when a group is invalidated. */
  readonly watchers = new Groups<() => void>();
  readonly store: Shared;
  largestObjectBytes = 0;
  private readonly name = randomBytes(9).toString('base64url');
  private readonly slabs = new SlabReader();
  private newcomers = { second: 0, count: 0 };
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
      this.inFlight.fitTo(notice.budgets.memoryBytes);
      this.largestObjectBytes = notice.budgets.largestObjectBytes;
      for (const watcher of this.watchers.all()) watcher();
    }
    done?.();
  }

  memoryBytes(): number {
    return this.memory.bytes + this.inFlight.bytes;
  }

  /** Reads the memory tier. The store hears of it now and then, or it would take the hottest objects for cold. */
  recall(key: string, now: number): Item | undefined {
    const item = this.memory.get(key);
    if (!item) return undefined;
    item.isUsed = true;
    if (now >= item.touchSecond * 1000) {
      item.touchSecond = Math.floor(now / 1000) + TOUCH_EVERY_SECONDS;
      this.store.touch({ key });
    }
    return item;
  }

  /**
   * The store forgets the place of a record that is lost, and keeps one that is only unreadable for now.
   * With `wanted`, a part of a block, the bytes begin at its start.
   */
  load(key: string, place: Place, wanted: Span | undefined, done: (content: Content | Unread) => void): void {
    if (!('file' in place)) {
      // They may be a view of a message from the primary, which whoever holds them would keep alive whole.
      done({ head: place.head, bytes: unpooled(wanted ? place.bytes.subarray(wanted.start) : place.bytes) });
      return;
    }
    this.slabs.read(place, key, wanted, (content) => {
      if (content === 'lost') this.store.reject({ key, place });
      done(content);
    });
  }

  /**
   * In a flood of misses most objects are never asked for again, and holding each for a while is most of the cache's
   * work. Past a modest rate small ones go to the store alone, and come into memory with their first hit. Larger ones
   * do not: a burst of them is what the disk may be too slow for, and they would be kept nowhere.
   */
  put(item: Entry | Variants): void {
    const second = Math.floor(this.now() / 1000);
    if (second !== this.newcomers.second) this.newcomers = { second, count: 0 };
    const isLarge = item.size > SMALL_BYTES;
    if (isLarge || this.memory.get(item.key) || ++this.newcomers.count <= NEWCOMERS_A_SECOND) {
      this.memory.set(item.kind === 'entry' ? item.unpooled() : item);
    }
    this.store.put(item.record);
  }

  discard({ key, stamp }: Entry): void {
    const held = this.memory.get(key);
    if (held?.kind === 'entry' && held.stamp === stamp) this.memory.delete(key);
    this.store.remove({ key, stamp });
  }

  close(): void {
    this.slabs.close();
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
