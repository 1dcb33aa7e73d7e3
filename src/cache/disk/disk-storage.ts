import { hashText } from '../hash';
import { unpooled } from '../memory-tier';
import type { CacheStats, Found, StorageBackend, StoreRecord } from '../storage-backend';
import { SLOT_BYTES } from './disk-index';
import { DiskLog, type Unwritten } from './disk-log';
import { isDiskFull, reasonOf } from './file-errors';
import { recordLength } from './record';
import { Action, type Hashes, LISTING_BYTES, type Listing } from './slab';

interface DiskOptions {
  readonly directory: string;
  readonly seed: number;
  readonly diskBytes: number;
  readonly indexBytes: number;
  /** While more than this waits to be written, new objects are not taken. */
  readonly bufferBytes: number;
  readonly warn: (message: string) => void;
}

interface Waiting extends Unwritten {
  done?: (isStored: boolean) => void;
}

/** The removal of a key or a group, which waits to be written. */
interface Removal extends Listing {
  readonly name: string;
}

const WRITE_AFTER_MS = 100;
const RETRY_AFTER_MS = 500;
const WRITE_AFTER_BYTES = 256 * 1024;
const LARGEST_WRITE_BYTES = 2 * 2 ** 20;
const LEAST_BUFFER_BYTES = 8 * 2 ** 20;
const LEAST_CAPACITY = 1024;
const SMALLEST_RECORD_BYTES = 256;
const WARN_EVERY_MS = 60_000;

/**
 * Takes records at once, and writes them to the log in batches. Until then they are served from here. Only a full disk
 * makes it give anything up: after any other error it keeps what is waiting, and tries again.
 */
export class DiskStorage implements StorageBackend {
  readonly largestObjectBytes: number;
  readonly mostIndexBytes: number;
  readonly mostWaitingBytes: number;
  private readonly log: DiskLog;
  private readonly waiting = new Map<string, Waiting>();
  private waitingBytes = 0;
  private readonly removals = new Map<string, Removal>();
  private timer: NodeJS.Timeout | undefined;
  private writing: Promise<void> | undefined;
  private lastHashed: { key: string; high: number; low: number } | undefined;
  private mustEvict = false;
  /** The last write failed, and not for lack of space. */
  private isFailing = false;
  private closing: Promise<void> | undefined;
  private isClosed = false;
  private warnedAt = Number.NEGATIVE_INFINITY;

  constructor(private readonly options: DiskOptions) {
    const { directory, diskBytes, indexBytes } = options;
    const slots = Math.min(indexBytes / SLOT_BYTES, diskBytes / SMALLEST_RECORD_BYTES);
    this.log = new DiskLog(directory, diskBytes, Math.max(Math.floor(slots), LEAST_CAPACITY));
    this.mostIndexBytes = this.log.index.capacity * SLOT_BYTES;
    this.mostWaitingBytes = Math.max(options.bufferBytes, LEAST_BUFFER_BYTES);
    this.largestObjectBytes = diskBytes * 0.75;
    if (!this.log.hasRoom(0, 0)) void this.flush();
  }

  get(key: string): Found | undefined {
    const item = this.waiting.get(key);
    if (item) return { version: item.version, place: item.record };
    const slot = this.log.index.find(this.hashesOf(key));
    if (!slot) return undefined;
    const row = this.log.index.row(slot);
    const file = this.log.fileOf(row);
    return file ? { version: row.version, place: { file, offset: row.offset, length: row.length } } : undefined;
  }

  touch(key: string): void {
    const item = this.waiting.get(key);
    if (item) item.uses = 1;
    const slot = item ? 0 : this.log.index.find(this.hashesOf(key));
    if (slot) this.log.index.touch(slot);
  }

  put(record: StoreRecord, done?: (isStored: boolean) => void): void {
    const { key, version } = record;
    const length = recordLength(record);
    // Blocks have a `done`, by which their fills wait for the disk, and so need no limit while the disk works.
    const isBehind = (!done || this.isFailing) && this.waitingBytes > this.mostWaitingBytes;
    if (this.isClosed || isBehind || length > this.largestObjectBytes) {
      // The object's earlier version is now out of date, so it goes. A block never changes, so a stored copy may stay.
      if (version !== 0) this.remove(key);
      done?.(false);
      return;
    }
    const { index } = this.log;
    const { high, low } = this.hashesOf(key);
    const slot = index.find({ high, low });
    const uses = this.waiting.get(key)?.uses ?? (slot && index.row(slot).uses);
    index.remove(slot);
    // It may wait for long, and must not keep alive the worker's whole message that its bytes came in.
    const kept = this.isFailing ? { ...record, bytes: unpooled(record.bytes) } : record;
    this.enqueue({ record: kept, high, low, group: this.groupHash(record.group), version, length, uses, done });
    if (this.isFailing) this.stopWaitingFor(this.waiting.get(key) as Waiting);
  }

  remove(key: string): void {
    const hashes = this.hashesOf(key);
    const slot = this.log.index.find(hashes);
    this.log.index.remove(slot);
    if (this.dequeue(key, false) || slot) this.noteRemoval(Action.Remove, key, { ...hashes, group: 0 });
  }

  reject(key: string): void {
    this.remove(key);
  }

  removeGroup(name: string): void {
    const group = this.groupHash(name);
    let hadAny = this.log.index.removeGroup(group);
    for (const [key, item] of this.waiting) if (item.group === group) hadAny = this.dequeue(key, false);
    if (hadAny) this.noteRemoval(Action.RemoveGroup, name, { high: 0, low: 0, group });
  }

  removeObjects(): void {
    this.log.index.removeWhere(({ version }) => version !== 0);
    for (const [key, { version }] of this.waiting) if (version !== 0) this.dequeue(key, false);
  }

  stats(): CacheStats {
    let { objects } = this.log.index;
    for (const { version } of this.waiting.values()) if (version > 0) objects++;
    return { objects, memoryBytes: this.log.index.bytes + this.waitingBytes, diskBytes: this.log.bytes };
  }

  /** Deletes the oldest slab, for another file that a full disk has no room for. */
  async evict(): Promise<void> {
    await this.writing;
    this.mustEvict = true;
    await this.flush();
  }

  /** Writes what is waiting, if it can. Afterwards records are still found and removed, but no file is changed. */
  close(): Promise<void> {
    this.isClosed = true;
    this.closing ??= Promise.resolve(this.writing).then(() => this.write());
    return this.closing;
  }

  /** The groups that have been removed here, and are still in the files. */
  unwrittenInvalidations(): string[] {
    return [...this.removals.values()].filter(({ action }) => action === Action.RemoveGroup).map(({ name }) => name);
  }

  private hashesOf(key: string): Omit<Hashes, 'group'> {
    const { seed } = this.options;
    if (key !== this.lastHashed?.key) this.lastHashed = { key, high: hashText(key, seed), low: hashText(key, ~seed) };
    return this.lastHashed;
  }

  private groupHash(name: string): number {
    return hashText(name, this.options.seed);
  }

  private enqueue(item: Waiting): void {
    const before = this.waiting.get(item.record.key);
    // Two fills may bring the same block, and both then wait for the one write.
    const done = (isStored: boolean): void => {
      before?.done?.(isStored);
      item.done?.(isStored);
    };
    this.waiting.set(item.record.key, before?.done ? { ...item, done } : item);
    this.waitingBytes += item.length - (before?.length ?? 0);
    this.schedule();
  }

  private dequeue(key: string, isStored: boolean): boolean {
    const item = this.waiting.get(key);
    if (!item) return false;
    this.waiting.delete(key);
    this.waitingBytes -= item.length;
    // Whoever is told may call back, and must not find the backend halfway through a change.
    if (item.done) process.nextTick(item.done, isStored);
    return true;
  }

  /** The record stays here until it can be written, so its fill need not wait for a disk that may never answer. */
  private stopWaitingFor(item: Waiting): void {
    if (item.done) process.nextTick(item.done, true);
    item.done = undefined;
  }

  private noteRemoval(action: Action, name: string, hashes: Hashes): void {
    if (this.isClosed) return;
    this.removals.set(`${action} ${name}`, { ...hashes, action, name, version: 0, offset: 0, length: 0, uses: 0 });
    this.schedule();
  }

  private schedule(): void {
    if (this.waitingBytes >= WRITE_AFTER_BYTES && !this.isFailing) void this.flush();
    else this.timer ??= setTimeout(() => this.flush(), this.isFailing ? RETRY_AFTER_MS : WRITE_AFTER_MS).unref();
  }

  /** Starts writing now, and resolves when the writer next rests. */
  flush(): Promise<void> {
    return this.closing ?? this.write();
  }

  private write(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.writing ??= Promise.resolve()
      .then(() => this.writeAll())
      .then(() => {
        this.writing = undefined;
        if (this.waiting.size + this.removals.size > 0) this.schedule();
      });
    return this.writing;
  }

  /** Writes batches until little is waiting. What is left then waits for the next timer. */
  private async writeAll(): Promise<void> {
    try {
      let isBehind: boolean;
      do {
        isBehind = await this.writeBatch();
        this.isFailing = false;
      } while (isBehind || this.waitingBytes >= WRITE_AFTER_BYTES || (this.isClosed && this.waiting.size > 0));
    } catch (error) {
      await this.recover(error);
    }
  }

  private nextBatch(): Waiting[] {
    const { slabBytes, slabRecords } = this.log;
    const batch: Waiting[] = [];
    let bytes = 0;
    for (const item of this.waiting.values()) {
      batch.push(item);
      bytes += item.length;
      if (bytes >= Math.min(slabBytes, LARGEST_WRITE_BYTES) || batch.length >= slabRecords) break;
    }
    return batch;
  }

  /** Writes one batch, and returns whether more was waiting than fitted in it. */
  private async writeBatch(): Promise<boolean> {
    const { log } = this;
    const isWaiting = (item: Waiting): boolean => this.waiting.get(item.record.key) === item;
    if (this.mustEvict) {
      this.mustEvict = false;
      await log.evict();
    }
    const chosen = this.nextBatch();
    const leavesSome = chosen.length < this.waiting.size;
    const bytes = chosen.reduce((total, { length }) => total + length + LISTING_BYTES, 0);
    while (!log.isEmpty && !log.hasRoom(chosen.length, bytes + this.removals.size * LISTING_BYTES)) {
      await log.evict((item) => this.enqueue(item));
    }
    const batch = chosen.filter(isWaiting);
    const removals = new Map(this.removals);
    if (batch.length + removals.size === 0) return leavesSome;
    await log.append([...removals.values()], batch, (item) => isWaiting(item) && this.dequeue(item.record.key, true));
    // A removal that was repeated during the write may concern a record of this batch, so it stays to be written after
    // it.
    for (const [id, removal] of removals) if (this.removals.get(id) === removal) this.removals.delete(id);
    return leavesSome;
  }

  /**
   * Handles a failed write. Pending removals are kept whatever the error, or a restart would bring back what they
   * removed.
   */
  private async recover(error: unknown): Promise<void> {
    const { directory, warn } = this.options;
    if (performance.now() - this.warnedAt > WARN_EVERY_MS) {
      this.warnedAt = performance.now();
      warn(`The disk cache in ${directory} cannot be written to: ${reasonOf(error)}`);
    }
    this.isFailing = !isDiskFull(error);
    if (this.isFailing) {
      for (const item of this.waiting.values()) this.stopWaitingFor(item);
      return;
    }
    // The disk is smaller than the budget, so this makes room for later writes.
    for (const key of this.waiting.keys()) this.dequeue(key, false);
    await this.log.evict().catch(() => {});
    if (this.log.isEmpty) this.removals.clear();
  }
}
