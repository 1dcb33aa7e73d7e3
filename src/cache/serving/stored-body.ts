import { crc32 } from 'node:zlib';
import { type Span, segmentAt } from '../../engine/cache';
import { PIECE_BYTES, ReadLease } from '../in-flight/read-quota';
import { Block } from '../items/cached';
import type { CacheEntry } from '../items/entry';
import { unpooled } from '../memory-tier';
import { BLOCK_BYTES, blockKey, blockStart, type FilePlace, type Place } from '../storage-backend';
import type { LockId, ReadReply } from '../store/protocol';
import type { CacheRequest } from './cache-request';
import type { Fill } from './fill';
import { OBJECT_LOST, Repair } from './repair';
import type { BodySource, Chunk } from './respond';

/**
 * The length and checksum of what a client has been sent, of a body that has no strong validator. If the rest is lost,
 * a new response may take over as long as it begins with the same bytes.
 */
class SentPrefix {
  length = 0;
  private checksum = 0;

  add(bytes: Uint8Array): void {
    if (bytes.length > 0) this.checksum = crc32(bytes, this.checksum);
    this.length += bytes.length;
  }

  /** Reads the same number of bytes from a new fill, and says whether they match. */
  compare(fill: Fill, done: (isSame: boolean) => void, again = new SentPrefix()): void {
    if (again.length === this.length) {
      done(again.checksum === this.checksum);
      return;
    }
    fill.read({ start: again.length, end: this.length }, (chunk) => {
      if ('cause' in chunk || chunk.length === 0) done(false);
      else {
        again.add(chunk.subarray(0, this.length - again.length));
        this.compare(fill, done, again);
      }
    });
  }
}

type ChunkCallback = (chunk: Chunk) => void;

/** One read from the store, within one block. With `isKept` the whole block is read, and kept in the memory tier. */
interface BlockRead extends Span {
  readonly isKept: boolean;
}

/**
 * A body's blocks are kept in memory only if it fits in this share of the tier. A larger one would evict its own first
 * blocks, and the system's page cache serves it well enough.
 */
const MOST_KEPT_SHARE = 1 / 8;
/** A block that cannot be read may have been moved by eviction since the store named its place. */
const READ_RETRIES = 2;

/** The segment to fetch for the byte at `offset`, or undefined if the object can only be fetched whole. */
export function segmentOf({ plan }: CacheRequest, entry: CacheEntry, offset: number): Span | undefined {
  const { rangeMode, segmentBytes } = plan.settings;
  const { length } = entry.head;
  if (rangeMode === 'off' || length === undefined || entry.status !== 200 || !entry.isJoinable) return undefined;
  const { start, end } = segmentAt(offset, segmentBytes);
  return { start, end: Math.min(end, length) };
}

/**
 * Reads a body that is stored in blocks, for one response. Each read tries the request's own fill, then the memory
 * tier, then the store, and last the origin, by a Repair. It fails with OBJECT_LOST if the body cannot be completed.
 */
export class StoredBody implements BodySource {
  isArriving = false;
  private isClosed = false;
  private hasGiven = false;
  /** Set for as long as a body with no strong validator is read in order from its start. */
  private prefix: SentPrefix | undefined;
  private readonly lease: ReadLease;
  /** Where the last block was, so that reading it in pieces takes one question to the store. */
  private lastBlock: { readonly start: number; readonly place: FilePlace } | undefined = undefined;
  /** The ID of the read that the store has yet to answer. */
  private asking: LockId | undefined = undefined;
  private repairing: Repair | undefined = undefined;

  constructor(
    private readonly cacheRequest: CacheRequest,
    private readonly entry: CacheEntry,
    private readonly id: string,
    private fill?: Fill,
  ) {
    this.prefix = entry.isJoinable ? undefined : new SentPrefix();
    this.lease = new ReadLease(cacheRequest.cache.inFlight.reads);
  }

  read(wanted: Span, reply: ChunkCallback): void {
    this.lease.release();
    if (wanted.start !== this.prefix?.length) this.prefix = undefined;
    const give: ChunkCallback = (chunk) => {
      this.hasGiven = true;
      if (!('cause' in chunk)) {
        this.prefix?.add(chunk);
        this.lease.noteSent(chunk.length);
      }
      reply(chunk);
    };
    this.isArriving = this.fill?.read(wanted, give) ?? false;
    if (this.isArriving) return;
    const { cache, request } = this.cacheRequest;
    const key = blockKey(this.id, wanted.start);
    const held = this.fill ? cache.memory.get(key) : cache.recall(key, request.time);
    if (held?.kind === 'block') give(this.partOf(held, wanted.start % BLOCK_BYTES));
    else if (this.lastBlock?.start === blockStart(wanted.start)) {
      this.load(this.leased(wanted), this.lastBlock.place, give, READ_RETRIES);
    } else this.ask(this.leased(wanted), give, READ_RETRIES);
  }

  close(): void {
    this.isClosed = true;
    this.lease.release();
    this.fill?.leave();
    if (this.asking !== undefined) this.cacheRequest.cache.store.release({ lockId: this.asking, outcome: 'retry' });
    this.repairing?.leave();
  }

  /** With no room in the budget, a piece is copied, so that a stalled client does not keep an evicted block alive. */
  private partOf({ bytes }: Block, start: number): Uint8Array {
    return this.lease.takeShared(bytes) ? bytes.subarray(start) : unpooled(bytes.subarray(start, start + PIECE_BYTES));
  }

  /** Shortens a read to what the budget has room for, which is always at least one piece. */
  private leased({ start, end }: Span): BlockRead {
    const { length = Number.POSITIVE_INFINITY } = this.entry.head;
    const base = blockStart(start);
    const isWorthKeeping = !this.fill && length <= this.cacheRequest.cache.memory.budget * MOST_KEPT_SHARE;
    const isKept = isWorthKeeping && this.lease.take(Math.min(BLOCK_BYTES, length - base));
    const most = Math.min(end, base + BLOCK_BYTES);
    return { start, end: isKept || this.lease.take(most - start) ? most : start + PIECE_BYTES, isKept };
  }

  private ask(wanted: BlockRead, reply: ChunkCallback, retries: number): void {
    const offset = wanted.start;
    const { cache } = this.cacheRequest;
    const span = segmentOf(this.cacheRequest, this.entry, offset);
    const lockId = cache.newLockId();
    const length = wanted.isKept ? undefined : wanted.end - offset;
    this.asking = lockId;
    // A request that reads back its own fill is no sign that the block is popular.
    cache.store.read(
      { body: this.id, offset, length, lockId, isUse: !this.fill, lockSpan: span },
      (answer: ReadReply) => {
        this.asking = undefined;
        if (this.isClosed) {
          if (answer === 'locked') cache.store.seal({ lockId, isComplete: false });
        } else if (typeof answer === 'string') {
          if (!this.entry.isJoinable) cache.discard(this.entry);
          this.repair(wanted, span, lockId, reply);
        } else if ('arrived' in answer) reply(unpooled(answer.arrived));
        else this.load(wanted, answer.block, reply, retries);
      },
    );
  }

  private load(wanted: BlockRead, place: Place, reply: ChunkCallback, retries: number): void {
    const { cache } = this.cacheRequest;
    const { isKept } = wanted;
    const base = blockStart(wanted.start);
    const key = blockKey(this.id, base);
    const part = isKept ? undefined : { start: wanted.start - base, end: wanted.end - base };
    this.lastBlock = undefined;
    cache.load(key, place, part, (content) => {
      if (this.isClosed) return;
      if (typeof content === 'object') {
        if (isKept) cache.memory.set(new Block(key, content.bytes));
        if ('file' in place) this.lastBlock = { start: base, place };
        reply(isKept ? content.bytes.subarray(wanted.start - base) : content.bytes);
      } else if (content === 'unreadable') {
        this.repair(wanted, segmentOf(this.cacheRequest, this.entry, wanted.start), cache.newLockId(), reply);
      } else if (retries > 0) this.ask(wanted, reply, retries - 1);
      else reply(OBJECT_LOST);
    });
  }

  private repair(wanted: Span, span: Span | undefined, lockId: LockId, reply: ChunkCallback): void {
    const { prefix } = this;
    if (!this.entry.isJoinable && !prefix?.length) {
      reply(OBJECT_LOST);
      return;
    }
    this.lease.release();
    const repair = new Repair(this.cacheRequest, this.entry, this.id, span, lockId, {
      filling: (fill) => {
        this.fill?.leave();
        this.fill = fill;
        if (this.isClosed) fill.leave();
        else if (prefix) prefix.compare(fill, (isSame) => (isSame ? fill.read(wanted, reply) : reply(OBJECT_LOST)));
        else fill.read(wanted, reply);
      },
      failed: reply,
      takeClient: () => {
        const isUntouched = !this.hasGiven && !this.isArriving;
        if (isUntouched) this.close();
        return isUntouched;
      },
    });
    repair.run();
    this.repairing = repair;
  }
}
