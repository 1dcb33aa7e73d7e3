import type { Failure } from '../../edge/exchange';
import type { Fields } from '../../engine';
import { askFor, candidateOf, judge, lengthIfExact, markCacheStatus, type Span, segmentAt } from '../../engine/cache';
import { declaredLength, hasVersion, isSameVersion } from '../http/validators';
import { BLOCK_BYTES, blockKey, type Place, type ReadReply, type Ticket } from '../store/store';
import type { Entry } from './entry';
import { Fill } from './fill';
import { type BodyReceiver, Forwarding } from './forwarding';
import { Block } from './items';
import type { BodySource, Chunk } from './respond';
import type { Visit } from './visit';

/** The stored object cannot be completed. A response that has not begun can start again without it. */
export const OBJECT_LOST: Failure = {
  status: 502,
  cause: 'protocol',
  detail: 'the object changed at the origin, or left the cache, while it was being sent',
};

interface RepairEvents {
  filling(fill: Fill): void;
  failed(failure: Failure): void;
  /** Whether the client can still be given the origin's error, in which case it is taken from the body's reader. */
  takeClient(): boolean;
}

/** Fetches what is missing of a stored body: a segment or, with no span, all of it. */
class Repair extends Forwarding {
  constructor(
    visit: Visit,
    private readonly entry: Entry,
    private readonly id: string,
    private readonly span: Span | undefined,
    private readonly ticket: Ticket,
    private readonly events: RepairEvents,
  ) {
    super(visit, 'GET');
    this.send((request) => askFor(request, span ?? 'whole', visit.plan));
  }

  protected receive(status: number, fields: Fields): BodyReceiver | undefined {
    const { tiers, plan, request } = this.visit;
    const span = this.spanOf(status, fields);
    if (!span) return this.refuse(status, fields);

    const fill = new Fill(tiers, this.flow, span);
    const isShared = judge(plan, candidateOf(request, status, fields)).store;
    if (isShared) fill.share(this.id, status === 206 ? this.ticket : tiers.newTicket());
    else fill.keepPrivate();
    if (!isShared || status !== 206) this.giveUpClaim();
    this.events.filling(fill);
    return fill;
  }

  protected unanswered(failure: Failure): void {
    this.giveUpClaim();
    this.events.failed(failure);
  }

  /** What the response brings, if that is of the stored version. */
  private spanOf(status: number, fields: Fields): Span | undefined {
    const { entry, span } = this;
    const { length } = entry.head;
    if (!isSameVersion(entry.fields, fields)) return undefined;
    if (status === 206 && span && length !== undefined) {
      const isExact = lengthIfExact(fields.get('content-range'), span) === length;
      return isExact ? { start: span.start, end: Math.min(span.end, length) } : undefined;
    }
    const isWhole = status === entry.status && (declaredLength(status, fields) ?? length) === length;
    return isWhole ? { start: 0, end: length ?? Number.POSITIVE_INFINITY } : undefined;
  }

  private refuse(status: number, fields: Fields): BodyReceiver | undefined {
    this.visit.tiers.discard(this.entry);
    this.giveUpClaim();
    const isError = status >= 300 && status !== 304 && status !== 416;
    if (isError && this.events.takeClient()) {
      markCacheStatus(fields, 'MISS', 'fwd=partial; detail=partial');
      this.visit.progress.cacheStatus = 'MISS';
      return this.relay(status, fields);
    }
    this.events.failed(OBJECT_LOST);
    return undefined;
  }

  private giveUpClaim(): void {
    this.visit.tiers.store.seal({ ticket: this.ticket, isComplete: false });
  }
}

/** A body in blocks, read from wherever each is nearest: the visit's own fill, memory, the store, or the origin. */
export class StoredBody implements BodySource {
  private isClosed = false;
  private hasGiven = false;

  constructor(
    private readonly visit: Visit,
    private readonly entry: Entry,
    private readonly id: string,
    private fill?: Fill,
  ) {}

  read(offset: number, reply: (chunk: Chunk) => void): void {
    const give = (chunk: Chunk): void => {
      this.hasGiven = true;
      reply(chunk);
    };
    if (this.fill?.read(offset, give)) return;
    const { tiers, request } = this.visit;
    const key = blockKey(this.id, offset);
    const held = this.fill ? tiers.memory.get(key) : tiers.recall(key, request.time);
    if (held?.kind === 'block') give(held.bytes.subarray(offset % BLOCK_BYTES));
    else this.ask(offset, give, 2);
  }

  close(): void {
    this.isClosed = true;
    this.fill?.leave();
  }

  private ask(offset: number, reply: (chunk: Chunk) => void, retries: number): void {
    const { tiers } = this.visit;
    const span = this.segmentFor(offset);
    const ticket = tiers.newTicket();
    // Reading back what one has fetched oneself says nothing of how popular it is.
    const call = { body: this.id, offset, isUse: !this.fill, claim: span && { ticket, span } };
    tiers.store.read(call, (answer: ReadReply) => {
      if (this.isClosed) {
        if (answer === 'claimed') tiers.store.seal({ ticket, isComplete: false });
      } else if (typeof answer === 'string') this.repair(offset, span, ticket, reply);
      else if ('arrived' in answer) reply(answer.arrived);
      else this.load(offset, answer.block, reply, retries);
    });
  }

  private load(offset: number, place: Place, reply: (chunk: Chunk) => void, retries: number): void {
    const { tiers } = this.visit;
    const key = blockKey(this.id, offset);
    tiers.load(key, place, (content) => {
      if (this.isClosed) return;
      if (content) {
        if (!this.fill) tiers.memory.set(new Block(key, content.bytes));
        reply(content.bytes.subarray(offset % BLOCK_BYTES));
      } else if (retries > 0) this.ask(offset, reply, retries - 1);
      else reply(OBJECT_LOST);
    });
  }

  private segmentFor(offset: number): Span | undefined {
    const { rangeMode, segmentBytes } = this.visit.plan.settings;
    const { length } = this.entry.head;
    if (rangeMode === 'off' || length === undefined || this.entry.status !== 200) return undefined;
    const { start, end } = segmentAt(offset, segmentBytes);
    return hasVersion(this.entry.fields) ? { start, end: Math.min(end, length) } : undefined;
  }

  private repair(offset: number, span: Span | undefined, ticket: Ticket, reply: (chunk: Chunk) => void): void {
    if (!hasVersion(this.entry.fields)) {
      this.visit.tiers.discard(this.entry);
      reply(OBJECT_LOST);
      return;
    }
    new Repair(this.visit, this.entry, this.id, span, ticket, {
      filling: (fill) => {
        this.fill?.leave();
        this.fill = fill;
        if (this.isClosed) fill.leave();
        else fill.read(offset, reply);
      },
      failed: reply,
      takeClient: () => {
        if (!this.hasGiven) this.close();
        return !this.hasGiven;
      },
    });
  }
}
