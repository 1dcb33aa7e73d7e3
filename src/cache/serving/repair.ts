import type { Fields } from '../../engine';
import { askFor, candidateOf, judge, lengthIfExact, markCacheStatus, type Span } from '../../engine/cache';
import type { Failure } from '../../exchange';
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

interface RepairEvents {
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
 * error is relayed. The segment's lock passes to the fill, or else is released.
 */
export class Repair extends OriginFetch {
  constructor(
    cacheRequest: CacheRequest,
    private readonly entry: CacheEntry,
    private readonly id: string,
    private readonly span: Span | undefined,
    private readonly lockId: LockId,
    private readonly events: RepairEvents,
  ) {
    super(cacheRequest, 'GET');
  }

  run(): void {
    this.send((request) => askFor(request, this.span ?? 'whole', this.cacheRequest.plan));
  }

  /** The reader needs no more. */
  leave(): void {
    this.cancelAfterGrace(this.lockId, () => this.releaseLock());
  }

  protected receive(status: number, fields: Fields): BodyReceiver | undefined {
    const { cache, plan, request } = this.cacheRequest;
    const span = this.spanOf(status, fields);
    if (!span) return this.refuse(status, fields);

    const fill = new Fill(cache, this.flow, span);
    const isShared = this.entry.isJoinable && judge(plan, candidateOf(request, status, fields)).store;
    if (isShared) fill.share(this.id, status === 206 ? this.lockId : cache.newLockId());
    else fill.keepPrivate();
    if (!isShared || status !== 206) this.releaseLock();
    this.events.filling(fill);
    return fill;
  }

  protected unanswered(failure: Failure): void {
    this.releaseLock();
    this.events.failed(failure);
  }

  /** The span of the body that the response carries, or undefined if its headers show that the object has changed. */
  private spanOf(status: number, fields: Fields): Span | undefined {
    const { entry, span } = this;
    const { length } = entry.head;
    if (!looksAlike(entry.fields, fields)) return undefined;
    if (status === 206 && span && length !== undefined) {
      const isExact = lengthIfExact(fields.get('content-range'), span) === length;
      return isExact ? { start: span.start, end: Math.min(span.end, length) } : undefined;
    }
    const isWhole =
      status === entry.status && (length === undefined || (declaredLength(status, fields) ?? length) === length);
    return isWhole ? { start: 0, end: length ?? Number.POSITIVE_INFINITY } : undefined;
  }

  private refuse(status: number, fields: Fields): BodyReceiver | undefined {
    this.cacheRequest.cache.discard(this.entry);
    this.releaseLock();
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
    this.cacheRequest.cache.store.seal({ lockId: this.lockId, isComplete: false });
  }
}
