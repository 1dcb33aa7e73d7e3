import type { Fields } from '../../engine';
import { askFor, candidateOf, judge, markCacheStatus, type Span } from '../../engine/cache';
import type { EndpointAffinity, Failure } from '../../exchange';
import { wholeLengthOf } from '../http/parts';
import { declaredLength } from '../http/stored-fields';
import { looksAlike } from '../http/validators';
import type { CacheEntry } from '../items/entry';
import type { LockId } from '../store/protocol';
import type { CacheRequest } from './cache-request';
import { Fill } from './fill';
import { type BodyReceiver, OriginFetch } from './origin-fetch';

/** The stored object cannot be completed. A response that has not begun can start again without it. */
export const OBJECT_LOST: Failure = {
  status: 502,
  cause: 'protocol',
  detail: 'the object changed at the origin, or left the cache, while it was being sent',
};

/** Drops an object whose segments do not fit together, and has it fetched in one response from now on. */
export function abandonSegments({ cache, plan }: CacheRequest, entry: CacheEntry): void {
  cache.unsegmented.add(plan.identity, entry.head.length ?? 0);
  cache.discard(entry);
}

/** What a Repair fetches. */
export interface MissingBlocks {
  readonly entry: CacheEntry;
  /** The ID of the entry's body. */
  readonly id: string;
  /** Whole segments, or undefined for the whole body. */
  readonly span: Span | undefined;
  readonly lockId: LockId;
  readonly affinity: EndpointAffinity;
  /** Another fill will bring the bytes later, so this fetch is only a short cut. */
  readonly isAhead: boolean;
}

interface RepairEvents {
  /**
   * The span has come with the right length and other validators, as it would from another replica. Returns true if the
   * reader asks again, in which case the stored object stays.
   */
  asksAgain(validators: string): boolean;
  /** A fetch ahead of another fill has come to nothing. The stored object stays, and the reader waits for that fill. */
  fallBack(): void;
  filling(fill: Fill): void;
  failed(failure: Failure): void;
  /**
   * Asks to relay the origin's error to the client. If nothing has been sent yet, the reader closes and returns true.
   */
  takeClient(): boolean;
}

/**
 * Fetches blocks that a stored body lacks: one segment or, with no span, the whole body. If the response is of the same
 * representation, `filling` gets its body. If not, the stored object is discarded, and the reader fails or the origin's
 * error is relayed, unless the reader has another way to the bytes. The segment's lock passes to the fill, or else is
 * released.
 */
export class Repair extends OriginFetch {
  constructor(
    cacheRequest: CacheRequest,
    private readonly missing: MissingBlocks,
    private readonly events: RepairEvents,
  ) {
    super(cacheRequest, 'GET', missing.affinity);
  }

  run(): void {
    const { plan, request } = this.cacheRequest;
    this.send((outgoing) => askFor(outgoing, this.missing.span ?? 'whole', plan, request));
  }

  /** The reader needs no more. */
  leave(): void {
    this.cancelAfterGrace(this.missing.lockId, () => this.releaseLock());
  }

  protected receive(status: number, fields: Fields): BodyReceiver | undefined {
    const { cache, plan, request } = this.cacheRequest;
    const { entry, id, lockId, isAhead } = this.missing;
    const span = this.spanOf(status, fields);
    // A second whole body would not overtake the one that is under way.
    if (!span || (isAhead && status !== 206)) return this.refuse(status, fields);

    const fill = new Fill(cache, this.flow, span);
    if (status === 206) fill.onWrongLength = () => abandonSegments(this.cacheRequest, entry);
    const isShared = entry.isJoinable && judge(plan, candidateOf(request, status, fields)).store;
    if (isShared) fill.share(id, status === 206 ? lockId : cache.newLockId());
    else fill.keepPrivate();
    if (!isShared || status !== 206) this.releaseLock();
    this.events.filling(fill);
    return fill;
  }

  protected unanswered(failure: Failure): void {
    this.releaseLock();
    if (this.missing.isAhead) this.events.fallBack();
    else this.events.failed(failure);
  }

  /** The span of the body that the response carries, or undefined if its headers show that the object has changed. */
  private spanOf(status: number, fields: Fields): Span | undefined {
    const { entry, span } = this.missing;
    const { length } = entry.head;
    if (!looksAlike(entry.fields, fields)) return undefined;
    if (status === 206 && span && length !== undefined) {
      const isExact = wholeLengthOf(fields, span) === length;
      return isExact ? { start: span.start, end: Math.min(span.end, length) } : undefined;
    }
    const isWhole =
      status === entry.status && (length === undefined || (declaredLength(status, fields) ?? length) === length);
    return isWhole ? { start: 0, end: length ?? Number.POSITIVE_INFINITY } : undefined;
  }

  private refuse(status: number, fields: Fields): BodyReceiver | undefined {
    const { entry, span, isAhead } = this.missing;
    this.releaseLock();
    const mayBeReplica = status === 206 && span !== undefined && wholeLengthOf(fields, span) === entry.head.length;
    if (mayBeReplica && this.events.asksAgain(`${fields.get('etag')} ${fields.get('last-modified')}`)) return undefined;
    if (isAhead) {
      this.events.fallBack();
      return undefined;
    }
    this.cacheRequest.cache.discard(entry);
    const isError = status >= 300 && status !== 304 && status !== 416;
    if (isError && this.events.takeClient()) {
      markCacheStatus(fields, 'MISS', 'fwd=partial; detail=partial');
      this.cacheRequest.ctx.cacheStatus = 'MISS';
      return this.relay(status, fields);
    }
    this.events.failed(OBJECT_LOST);
    return undefined;
  }

  private releaseLock(): void {
    this.cacheRequest.cache.store.seal({ lockId: this.missing.lockId, isComplete: false });
  }
}
