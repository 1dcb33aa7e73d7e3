import { isNarrowed, mayBeSigned, type Span, segmentAt, widened } from '../../engine/cache';
import type { EndpointAffinity } from '../../exchange';
import { PIECE_BYTES, ReadLease } from '../in-flight/read-quota';
import { Block } from '../items/cached';
import type { CacheEntry } from '../items/entry';
import { unpooled } from '../memory-tier';
import { BLOCK_BYTES, blockKey, blockStart, type FilePlace, type Place } from '../storage-backend';
import type { LockId, ReadReply } from '../store/protocol';
import type { CacheRequest } from './cache-request';
import type { Fill } from './fill';
import { abandonSegments, OBJECT_LOST, Repair } from './repair';
import type { BodySource, Chunk } from './respond';
import { SentPrefix } from './sent-prefix';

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
/** How often a segment is asked for again, in the hope that a balancer chooses the replica that the rest came from. */
const REPLICA_RETRIES = 8;
/** Once replicas are known to differ, each fetch may miss the right one, so it brings this much when it succeeds. */
const REPLICA_FETCH_BYTES = 16 * 2 ** 20;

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
  /** Replicas may each have their own validators, so missing blocks are asked of the endpoint that sent the others. */
  private readonly affinity: EndpointAffinity;
  /** The validators of the responses that were not of this version, since the last one that was. */
  private otherVersions: string[] = [];
  private hasMetOtherVersion = false;
  /** False once a fetch ahead of another request's fill has come to nothing. */
  private maySeek = true;
  /** The end of the span that the response is sending. */
  private wantedEnd = 0;

  constructor(
    private readonly cacheRequest: CacheRequest,
    private readonly entry: CacheEntry,
    private readonly id: string,
    private fill?: Fill,
  ) {
    this.prefix = entry.isJoinable ? undefined : new SentPrefix();
    const { body } = entry.head;
    this.affinity = { address: 'id' in body ? body.endpoint : undefined };
    this.lease = new ReadLease(cacheRequest.cache.inFlight.reads);
  }

  read(wanted: Span, reply: ChunkCallback): void {
    this.lease.release();
    this.wantedEnd = wanted.end;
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

  /** What to fetch for the byte at `offset`: whole segments, or undefined for the whole body. */
  private spanToFetch(offset: number): Span | undefined {
    const { plan, request } = this.cacheRequest;
    const segment = mayBeSigned(request) ? undefined : segmentOf(this.cacheRequest, this.entry, offset);
    if (!segment || !this.hasMetOtherVersion) return segment;
    const end = Math.min(this.wantedEnd, segment.start + REPLICA_FETCH_BYTES);
    const span = widened({ start: offset, end }, plan.settings.segmentBytes);
    return { start: span.start, end: Math.min(span.end, this.entry.head.length ?? span.end) };
  }

  private ask(wanted: BlockRead, reply: ChunkCallback, retries: number): void {
    const offset = wanted.start;
    const { cache } = this.cacheRequest;
    const span = this.spanToFetch(offset);
    const lockId = cache.newLockId();
    const length = wanted.isKept ? undefined : wanted.end - offset;
    this.asking = lockId;
    // A request that reads back its own fill is no sign that the block is popular.
    cache.store.read(
      { body: this.id, offset, length, lockId, isUse: !this.fill, lockSpan: this.maySeek ? span : undefined },
      (answer: ReadReply) => {
        this.asking = undefined;
        if (this.isClosed) {
          if (answer === 'locked' || answer === 'ahead') cache.store.seal({ lockId, isComplete: false });
        } else if (typeof answer === 'string') {
          if (!this.entry.isJoinable) cache.discard(this.entry);
          this.repair(wanted, lockId, answer === 'ahead', reply);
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
        this.repair(wanted, cache.newLockId(), false, reply);
      } else if (retries > 0) this.ask(wanted, reply, retries - 1);
      else reply(OBJECT_LOST);
    });
  }

  /**
   * Notes a response of another version, and says whether to look further for this one. A response that has not begun
   * does better to start again with the other version, unless this one is still arriving.
   */
  private looksForReplica(validators: string, isAhead: boolean): boolean {
    if (this.isClosed || !(this.hasGiven || isAhead)) return false;
    this.hasMetOtherVersion = true;
    this.affinity.address = undefined;
    if (this.otherVersions.push(validators) <= REPLICA_RETRIES) return true;
    // One other version is a change at the origin. Several mean that the next response would be broken off too.
    if (!isAhead && new Set(this.otherVersions).size > 1) abandonSegments(this.cacheRequest, this.entry);
    return false;
  }

  private repair(wanted: BlockRead, lockId: LockId, isAhead: boolean, reply: ChunkCallback): void {
    const { prefix, entry, id, affinity } = this;
    const { cache, request } = this.cacheRequest;
    const breaksSignature = mayBeSigned(request) && isNarrowed(request);
    if (breaksSignature || (!entry.isJoinable && !prefix?.length)) {
      reply(OBJECT_LOST);
      return;
    }
    this.lease.release();
    const missing = { entry, id, span: this.spanToFetch(wanted.start), lockId, affinity, isAhead };
    const repair = new Repair(this.cacheRequest, missing, {
      asksAgain: (validators) => {
        const isLooking = this.looksForReplica(validators, isAhead);
        if (isLooking) this.repair(wanted, cache.newLockId(), isAhead, reply);
        return isLooking;
      },
      fallBack: () => {
        this.maySeek = false;
        if (!this.isClosed) this.ask(this.leased(wanted), reply, READ_RETRIES);
      },
      filling: (fill) => {
        this.otherVersions = [];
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
