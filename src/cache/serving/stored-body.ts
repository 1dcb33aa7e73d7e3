import { type Span, segmentAt } from '../../engine/cache';
import type { Fill } from '../fetching/fill';
import { OBJECT_LOST, Repair } from '../fetching/repair';
import { PIECE_BYTES, ReadLease } from '../in-flight/read-quota';
import { Block } from '../items/cached';
import type { Entry } from '../items/entry';
import { unpooled } from '../memory-tier';
import {
  BLOCK_BYTES,
  blockKey,
  blockStart,
  type FilePlace,
  type Place,
  type ReadReply,
  type Ticket,
} from '../store/store';
import type { BodySource, Chunk } from './respond';
import { SentPrefix } from './sent-prefix';
import type { Visit } from './visit';

type Reply = (chunk: Chunk) => void;

/** What one read takes from the store: the span, within a block, or with `isKept` that whole block for the memory tier. */
interface BlockRead extends Span {
  readonly isKept: boolean;
}

/** Of the memory tier. A larger body would only push its own first blocks out; the system's page cache serves it. */
const MOST_KEPT_SHARE = 1 / 8;
/** A block that cannot be read may have been moved by eviction since the store named its place. */
const READ_RETRIES = 2;

/** What a visit would fetch to have the byte at `offset`, if it can fetch less than the whole. */
export function segmentOf({ plan }: Visit, entry: Entry, offset: number): Span | undefined {
  const { rangeMode, segmentBytes } = plan.settings;
  const { length } = entry.head;
  if (rangeMode === 'off' || length === undefined || entry.status !== 200 || !entry.isJoinable) return undefined;
  const { start, end } = segmentAt(offset, segmentBytes);
  return { start, end: Math.min(end, length) };
}

/** A body in blocks, read from wherever each is nearest: the visit's own fill, memory, the store, or the origin. */
export class StoredBody implements BodySource {
  isArriving = false;
  private isClosed = false;
  private hasGiven = false;
  /** There while a body with no strong validator is read in order from its start. */
  private prefix: SentPrefix | undefined;
  private readonly lease: ReadLease;
  /** Where the last block was, so that reading it in pieces takes one question to the store. */
  private lastBlock: { readonly start: number; readonly place: FilePlace } | undefined = undefined;
  /** That of the question which the store has yet to answer. */
  private asking: Ticket | undefined = undefined;
  private repairing: Repair | undefined = undefined;

  constructor(
    private readonly visit: Visit,
    private readonly entry: Entry,
    private readonly id: string,
    private fill?: Fill,
  ) {
    this.prefix = entry.isJoinable ? undefined : new SentPrefix();
    this.lease = new ReadLease(visit.tiers.inFlight.reads);
  }

  read(wanted: Span, reply: Reply): void {
    this.lease.release();
    if (wanted.start !== this.prefix?.length) this.prefix = undefined;
    const give: Reply = (chunk) => {
      this.hasGiven = true;
      if (!('cause' in chunk)) {
        this.prefix?.add(chunk);
        this.lease.noteSent(chunk.length);
      }
      reply(chunk);
    };
    this.isArriving = this.fill?.read(wanted, give) ?? false;
    if (this.isArriving) return;
    const { tiers, request } = this.visit;
    const key = blockKey(this.id, wanted.start);
    const held = this.fill ? tiers.memory.get(key) : tiers.recall(key, request.time);
    if (held?.kind === 'block') give(this.partOf(held, wanted.start % BLOCK_BYTES));
    else if (this.lastBlock?.start === blockStart(wanted.start)) {
      this.load(this.leased(wanted), this.lastBlock.place, give, READ_RETRIES);
    } else this.ask(this.leased(wanted), give, READ_RETRIES);
  }

  close(): void {
    this.isClosed = true;
    this.lease.release();
    this.fill?.leave();
    if (this.asking !== undefined) this.visit.tiers.store.release({ ticket: this.asking, outcome: 'retry' });
    this.repairing?.leave();
  }

  /** With no room in the budget, a piece is copied, so that a stalled client does not keep an evicted block alive. */
  private partOf({ bytes }: Block, start: number): Uint8Array {
    return this.lease.takeShared(bytes) ? bytes.subarray(start) : unpooled(bytes.subarray(start, start + PIECE_BYTES));
  }

  /** The most of what is wanted that the budget has room for, which is a piece at least. */
  private leased({ start, end }: Span): BlockRead {
    const { length = Number.POSITIVE_INFINITY } = this.entry.head;
    const base = blockStart(start);
    const isWorthKeeping = !this.fill && length <= this.visit.tiers.memory.budget * MOST_KEPT_SHARE;
    const isKept = isWorthKeeping && this.lease.take(Math.min(BLOCK_BYTES, length - base));
    const most = Math.min(end, base + BLOCK_BYTES);
    return { start, end: isKept || this.lease.take(most - start) ? most : start + PIECE_BYTES, isKept };
  }

  private ask(wanted: BlockRead, reply: Reply, retries: number): void {
    const offset = wanted.start;
    const { tiers } = this.visit;
    const span = segmentOf(this.visit, this.entry, offset);
    const ticket = tiers.newTicket();
    const length = wanted.isKept ? undefined : wanted.end - offset;
    this.asking = ticket;
    // Reading back what one has fetched oneself says nothing of how popular it is.
    tiers.store.read({ body: this.id, offset, length, ticket, isUse: !this.fill, claim: span }, (answer: ReadReply) => {
      this.asking = undefined;
      if (this.isClosed) {
        if (answer === 'claimed') tiers.store.seal({ ticket, isComplete: false });
      } else if (typeof answer === 'string') {
        if (!this.entry.isJoinable) tiers.discard(this.entry);
        this.repair(wanted, span, ticket, reply);
      } else if ('arrived' in answer) reply(unpooled(answer.arrived));
      else this.load(wanted, answer.block, reply, retries);
    });
  }

  private load(wanted: BlockRead, place: Place, reply: Reply, retries: number): void {
    const { tiers } = this.visit;
    const { isKept } = wanted;
    const base = blockStart(wanted.start);
    const key = blockKey(this.id, base);
    const part = isKept ? undefined : { start: wanted.start - base, end: wanted.end - base };
    this.lastBlock = undefined;
    tiers.load(key, place, part, (content) => {
      if (this.isClosed) return;
      if (typeof content === 'object') {
        if (isKept) tiers.memory.set(new Block(key, content.bytes));
        if ('file' in place) this.lastBlock = { start: base, place };
        reply(isKept ? content.bytes.subarray(wanted.start - base) : content.bytes);
      } else if (content === 'unreadable') {
        this.repair(wanted, segmentOf(this.visit, this.entry, wanted.start), tiers.newTicket(), reply);
      } else if (retries > 0) this.ask(wanted, reply, retries - 1);
      else reply(OBJECT_LOST);
    });
  }

  private repair(wanted: Span, span: Span | undefined, ticket: Ticket, reply: Reply): void {
    const { prefix } = this;
    if (!this.entry.isJoinable && !prefix?.length) {
      reply(OBJECT_LOST);
      return;
    }
    this.lease.release();
    this.repairing = new Repair(this.visit, this.entry, this.id, span, ticket, {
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
  }
}
