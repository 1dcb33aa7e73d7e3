import { type Span, segmentAt } from '../../engine/cache';
import type { Fill } from '../fetching/fill';
import { OBJECT_LOST, Repair } from '../fetching/repair';
import { Block } from '../items/cached';
import type { Entry } from '../items/entry';
import { BLOCK_BYTES, blockKey, blockStart, type Place, type ReadReply, type Ticket } from '../store/store';
import type { BodySource, Chunk } from './respond';
import { SentPrefix } from './sent-prefix';
import type { Visit } from './visit';

type Reply = (chunk: Chunk) => void;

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

  constructor(
    private readonly visit: Visit,
    private readonly entry: Entry,
    private readonly id: string,
    private fill?: Fill,
  ) {
    this.prefix = entry.isJoinable ? undefined : new SentPrefix();
  }

  read(wanted: Span, reply: Reply): void {
    if (wanted.start !== this.prefix?.length) this.prefix = undefined;
    const give: Reply = (chunk) => {
      this.hasGiven = true;
      if (!('cause' in chunk)) this.prefix?.add(chunk);
      reply(chunk);
    };
    this.isArriving = this.fill?.read(wanted, give) ?? false;
    if (this.isArriving) return;
    const { tiers, request } = this.visit;
    const key = blockKey(this.id, wanted.start);
    const held = this.fill ? tiers.memory.get(key) : tiers.recall(key, request.time);
    if (held?.kind === 'block') give(held.bytes.subarray(wanted.start % BLOCK_BYTES));
    else this.ask(wanted, give, READ_RETRIES);
  }

  close(): void {
    this.isClosed = true;
    this.fill?.leave();
  }

  private ask(wanted: Span, reply: Reply, retries: number): void {
    const offset = wanted.start;
    const { tiers } = this.visit;
    const span = segmentOf(this.visit, this.entry, offset);
    const ticket = tiers.newTicket();
    // Reading back what one has fetched oneself says nothing of how popular it is.
    const call = { body: this.id, offset, isUse: !this.fill, claim: span && { ticket, span } };
    tiers.store.read(call, (answer: ReadReply) => {
      if (this.isClosed) {
        if (answer === 'claimed') tiers.store.seal({ ticket, isComplete: false });
      } else if (typeof answer === 'string') {
        if (!this.entry.isJoinable) tiers.discard(this.entry);
        this.repair(wanted, span, ticket, reply);
      } else if ('arrived' in answer) reply(answer.arrived);
      else this.load(wanted, answer.block, reply, retries);
    });
  }

  private load(wanted: Span, place: Place, reply: Reply, retries: number): void {
    const { tiers } = this.visit;
    const { length = Number.POSITIVE_INFINITY } = this.entry.head;
    const base = blockStart(wanted.start);
    const key = blockKey(this.id, base);
    const isKept = !this.fill && length <= tiers.memory.budget * MOST_KEPT_SHARE;
    const part = isKept ? undefined : { start: wanted.start - base, end: Math.min(wanted.end - base, BLOCK_BYTES) };
    tiers.load(key, place, part, (content) => {
      if (this.isClosed) return;
      if (typeof content === 'object') {
        if (isKept) tiers.memory.set(new Block(key, content.bytes));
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
    new Repair(this.visit, this.entry, this.id, span, ticket, {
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
