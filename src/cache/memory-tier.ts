import { Groups } from './groups';
import { hashText } from './hash';

/** Something that a memory tier holds. */
export abstract class Resident {
  /** Whether it has been read since eviction last looked at it. */
  isUsed = false;
  queue: Queue | undefined = undefined;
  older: Resident | undefined = undefined;
  newer: Resident | undefined = undefined;

  constructor(
    readonly key: string,
    /** What it is invalidated by. */
    readonly group: string,
    /** The memory that it keeps alive, in bytes, bookkeeping included. */
    readonly size: number,
  ) {}
}

class Queue {
  oldest: Resident | undefined = undefined;
  private newest: Resident | undefined = undefined;
  bytes = 0;

  push(item: Resident): void {
    item.queue = this;
    item.older = this.newest;
    if (this.newest) this.newest.newer = item;
    else this.oldest = item;
    this.newest = item;
    this.bytes += item.size;
  }

  remove(item: Resident): void {
    if (item.older) item.older.newer = item.newer;
    else this.oldest = item.newer;
    if (item.newer) item.newer.older = item.older;
    else this.newest = item.older;
    item.queue = item.older = item.newer = undefined;
    this.bytes -= item.size;
  }
}

/** The hashes of some keys that were evicted unread, each kept until another takes its place. */
class Ghosts {
  private readonly hashes: Int32Array;

  constructor(size: number) {
    this.hashes = new Int32Array(Math.max(size, 1));
  }

  add(key: string): void {
    const hash = hashText(key, 1);
    this.hashes[(hash >>> 0) % this.hashes.length] = hash;
  }

  has(key: string): boolean {
    const hash = hashText(key, 1);
    return this.hashes[(hash >>> 0) % this.hashes.length] === hash;
  }
}

const PROTECTED_SHARE = 0.8;
const MOST_RESERVED_SHARE = 0.5;

/**
 * A map within a budget, after S3-FIFO. Newcomers wait in a queue of their own. Only those that are read there, or come
 * back soon after their eviction, join the protected ones, so a scan evicts nothing but itself. A read only sets
 * `isUsed`; the queues change on eviction.
 */
export class MemoryTier<Item extends Resident> {
  private readonly items = new Map<string, Item>();
  private readonly groups = new Groups<Item>();
  private readonly probation = new Queue();
  private readonly protected = new Queue();
  private ghosts: Ghosts | undefined = undefined;
  private reserved = 0;

  constructor(
    public budget: number,
    private readonly onLeave?: (item: Item) => void,
  ) {}

  get bytes(): number {
    return this.probation.bytes + this.protected.bytes;
  }

  private get room(): number {
    return this.budget - Math.min(this.reserved, this.budget * MOST_RESERVED_SHARE);
  }

  /** Leaves this much of the budget, or at most half, to others until the next call. */
  reserve(bytes: number): void {
    this.reserved = bytes;
    while (this.bytes > this.room) this.evict();
  }

  get(key: string): Item | undefined {
    return this.items.get(key);
  }

  /** A replacement keeps the standing of what it replaces. False if the item is too large to be worth its room. */
  set(item: Item): boolean {
    const before = this.items.get(item.key);
    const queue = before?.queue ?? (this.ghosts?.has(item.key) ? this.protected : this.probation);
    if (before) {
      item.isUsed = before.isUsed;
      this.remove(before);
    }
    if (item.size > this.budget * (1 - PROTECTED_SHARE)) return false;
    while (this.bytes + item.size > this.room) this.evict();
    this.items.set(item.key, item);
    this.groups.add(item.group, item);
    queue.push(item);
    return true;
  }

  delete(key: string): void {
    const item = this.items.get(key);
    if (item) this.remove(item);
  }

  deleteGroup(group: string): void {
    for (const item of this.groups.of(group)) this.remove(item);
  }

  deleteWhere(test: (item: Item) => boolean): void {
    for (const item of this.items.values()) if (test(item)) this.remove(item);
  }

  private remove(item: Item): void {
    item.queue?.remove(item);
    this.items.delete(item.key);
    this.groups.delete(item.group, item);
    this.onLeave?.(item);
  }

  private evict(): void {
    const queue = this.protected.bytes > this.budget * PROTECTED_SHARE ? this.protected : this.probation;
    const item = (queue.oldest ?? this.protected.oldest) as Item;
    if (!item.isUsed) {
      // As many as fit in the tier: a key that takes longer to come back would not have stayed anyway.
      this.ghosts ??= new Ghosts(this.items.size);
      if (queue === this.probation) this.ghosts.add(item.key);
      this.remove(item);
      return;
    }
    item.isUsed = false;
    item.queue?.remove(item);
    this.protected.push(item);
  }
}

/** The same bytes, keeping no more memory alive than their length, as a view of a socket's or a pool's buffer would. */
export function unpooled(bytes: Uint8Array): Uint8Array {
  if (bytes.length === bytes.buffer.byteLength) return bytes;
  const copy = Buffer.allocUnsafeSlow(bytes.length);
  copy.set(bytes);
  return copy;
}
