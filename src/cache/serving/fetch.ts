import type { CacheStatus, Fields, OriginRequest } from '../../engine';
import {
  type Ask,
  askFor,
  candidateOf,
  type ForwardReason,
  type Judged,
  judge,
  keepsRange,
  markFetched,
  mayBeSigned,
  OF_ONE_REQUEST,
  parseRange,
  type Span,
  segmentAt,
  storageParameter,
} from '../../engine/cache';
import type { Failure, Flow } from '../../exchange';
import { wholeLengthOf } from '../http/parts';
import { frame, select } from '../http/selection';
import { declaredLength, describeWhole, freshened } from '../http/stored-fields';
import {
  addValidators,
  hasStrongValidator,
  isConditional,
  isConfirmedBy304,
  isConfirmedByHead,
} from '../http/validators';
import type { CacheEntry } from '../items/entry';
import type { LockId } from '../store/protocol';
import type { CacheRequest } from './cache-request';
import { CacheWriter } from './cache-writer';
import { deliver, deliverStored } from './deliver';
import { Fill } from './fill';
import { type BodyReceiver, OriginFetch } from './origin-fetch';
import { OBJECT_LOST } from './repair';
import { respondFrom } from './respond';
import { beatsError, isWithin, type Match, ttlParameter } from './reuse';
import { type Received, type ResponseToStore, storeHead, storeSegments, storeWhole } from './store-response';

/** A look-up that has found nothing to answer from. */
interface Miss {
  readonly key: string;
  readonly reason: ForwardReason;
  readonly stale: Match | undefined;
  readonly method: string;
  /** The ID of the cache lock, if the request holds it. */
  readonly lockId: LockId | undefined;
  /** It is fetched in the background, for no client. */
  readonly isRefresh: boolean;
  /** Starts the request again, after the stored object has turned out to be of no use. */
  lookAgain(): void;
}

/**
 * The entry that a fetch validates. Conditions are about successful responses, so an error or a redirect is validated
 * only where a rule forces it, and by its ETag. A request that goes with the client's own conditions validates nothing,
 * and nor does one whose signature may cover them.
 */
function validatedBy({ plan, request }: CacheRequest, { stale }: Miss, ask: Ask): CacheEntry | undefined {
  if (!stale || mayBeSigned(request) || (ask === 'as-sent' && isConditional(request.fields))) return undefined;
  const { entry, view } = stale;
  if (entry.status < 300) return entry;
  const { forceRevalidation } = plan.settings.statusTtl(entry.status) ?? plan.settings.edge;
  const isForced = forceRevalidation && view.verdict.store && view.verdict.ttlMs === 0;
  return isForced && entry.fields.has('etag') ? entry : undefined;
}

/**
 * A response described as the whole object: a 206 counts as a 200 with the full length, and `span` is the part that it
 * carries.
 */
interface Whole {
  readonly status: number;
  readonly fields: Fields;
  readonly length: number | undefined;
  readonly span: Span;
}

/**
 * Applies the client's conditions and Range to a response that is not being stored. Returns `uncut` if the response
 * should be relayed as it is, and `short` if it lacks bytes that the client asked for.
 */
function cutInPassing(
  cacheRequest: CacheRequest,
  origin: Flow,
  { status, fields, length, span }: Whole,
  failEarly: (failure: Failure) => void,
): Fill | 'uncut' | 'short' {
  const selection = select(cacheRequest.request, status, fields, length);
  const { kind, spans } = selection;
  const isInOrder = spans.every(({ start, end }, at) => start >= (spans[at - 1]?.end ?? span.start) && end <= span.end);
  if (!isInOrder) return span.end - span.start === length ? 'uncut' : 'short';
  if (kind === 'whole' || kind === 'head' || kind === 'needs-length') return 'uncut';

  const fill = new Fill(cacheRequest.cache, origin, span);
  fill.keepPrivate();
  const source = { isArriving: true, read: fill.read.bind(fill), close: () => fill.leave() };
  respondFrom(cacheRequest, frame(selection, status, fields, length), source, failEarly);
  return fill;
}

/**
 * The origin request of a miss or a revalidation. The response's head decides what follows:
 * - A failure or a 5xx is answered with the stale copy, if stale-if-error allows.
 * - A 304 freshens the stale copy.
 * - A cacheable response is stored while it is sent to the client.
 * - Any other is passed to this client alone.
 * - A response that cannot be used, such as the wrong range, is dropped, and a new Fetch asks in another way.
 *
 * Every path ends the CacheWriter, or hands it on to the body's fill or the next Fetch.
 */
export class Fetch extends OriginFetch {
  private readonly validated: CacheEntry | undefined;

  constructor(
    cacheRequest: CacheRequest,
    private readonly miss: Miss,
    private readonly ask: Ask,
    private readonly writer: CacheWriter,
  ) {
    super(cacheRequest, miss.method, { address: undefined });
    this.validated = validatedBy(cacheRequest, miss, ask);
  }

  run(): void {
    this.send((request) => this.adjust(request));
    if (!this.miss.isRefresh) this.cacheRequest.follow({ resume: () => {}, cancel: () => this.abandon() });
  }

  override inform(status: number, fields: Fields): void {
    if (!this.cacheRequest.isGone) this.cacheRequest.client.inform(status, fields);
  }

  protected receive(status: number, fields: Fields): BodyReceiver | undefined {
    const { ask, validated, cacheRequest } = this;
    if (status >= 500 && this.serveStale(`fwd-status=${status}; `)) return undefined;
    if (validated && status === 304 && !isConfirmedBy304(validated.fields, fields, cacheRequest.request.time)) {
      cacheRequest.cache.discard(validated);
      return this.refetch(ask, this.writer, { ...this.miss, stale: undefined });
    }
    if (validated && (status === 304 || (this.method === 'HEAD' && isConfirmedByHead(validated, status, fields)))) {
      return this.freshen(validated, status, fields);
    }
    if (typeof ask === 'object' && status === 206) return this.receivePart(ask, fields);
    if (typeof ask === 'object' && status === 416) return this.receiveUnsatisfiable(ask, fields);

    const length = declaredLength(status, fields);
    const { candidate, verdict } = this.judged(status, fields);
    const received = { candidate, verdict, length, span: { start: 0, end: length ?? Number.POSITIVE_INFINITY } };
    const before = this.miss.stale?.entry;
    if (typeof ask === 'object' && status !== 200 && before?.head.body.kind === 'segments') {
      cacheRequest.cache.discard(before);
      return this.pass(received, 'partial');
    }
    if (!verdict.store) return this.pass(received, verdict.reason);
    if (status === 206) return this.pass(received, 'partial');
    if (this.method === 'HEAD') return storeHead(this.toStore(received));
    return (length ?? 0) > cacheRequest.cache.largestObjectBytes
      ? this.pass(received, 'too-large')
      : this.receiveWhole(received);
  }

  protected unanswered(failure: Failure): void {
    this.writer.finish('failed');
    this.failEarly(failure);
  }

  private adjust(request: OriginRequest): void {
    request.method = this.method;
    askFor(request, this.ask, this.cacheRequest.plan, this.cacheRequest.request);
    if (this.validated) addValidators(request.fields, this.validated);
  }

  /**
   * The client has left. Without the cache lock nobody else can be waiting for the response, so the request is
   * cancelled.
   */
  private abandon(): void {
    const { writer } = this;
    const { lockId } = this.miss;
    if (writer.holdsLock && lockId !== undefined) this.cancelAfterGrace(lockId, () => writer.finish('retry'));
    else if (!this.isAnswered) {
      this.flow.cancel();
      writer.finish('retry');
    }
  }

  private readonly failEarly = (failure: Failure): void => {
    if (this.cacheRequest.isGone) return;
    if (failure === OBJECT_LOST) this.miss.lookAgain();
    else if (!this.serveStale('')) this.cacheRequest.client.fail(failure);
  };

  private serveStale(detail: string): boolean {
    const { cacheRequest } = this;
    const { stale } = this.miss;
    const now = cacheRequest.cache.now();
    if (!stale) return false;
    if (!beatsError(stale, now) && !(cacheRequest.isGone && isWithin(stale, 'staleWhileRevalidateMs', now)))
      return false;
    this.writer.finish('failed');
    const parameters = `fwd=stale; ${detail}${ttlParameter(stale.staleAt, now)}`;
    deliverStored(cacheRequest, stale, { status: 'STALE', parameters }, (failure) => cacheRequest.client.fail(failure));
    return true;
  }

  private judged(status: number, fields: Fields, hadCookie = false): Judged {
    const { request, cache, plan } = this.cacheRequest;
    const plain = candidateOf(request, status, fields, cache.now());
    const candidate = hadCookie ? { ...plain, setsCookie: true } : plain;
    return { candidate, verdict: judge(plan, candidate) };
  }

  /** The response's fields, made ready for the client. */
  private marked(judged: Judged, detail = storageParameter(judged.verdict)): Fields {
    const { fields } = this.cacheRequest.request;
    const { status } = judged.candidate;
    // Left out, the origin's status is taken to be the client's (RFC 9211, 2.3).
    const mayDiffer = status === 206 || fields.has('range') || isConditional(fields);
    return this.markedAs(
      this.miss.stale ? 'EXPIRED' : 'MISS',
      judged,
      mayDiffer ? `fwd-status=${status}; ${detail}` : detail,
    );
  }

  private markedAs(status: CacheStatus, judged: Judged, detail: string): Fields {
    const { plan, ctx, isGone } = this.cacheRequest;
    if (!isGone) ctx.cacheStatus = markFetched(plan, judged, this.miss.reason, status, detail);
    return judged.candidate.fields;
  }

  private refetch(ask: Ask, writer = this.writer, miss = this.miss): undefined {
    new Fetch(this.cacheRequest, miss, ask, writer).run();
    return undefined;
  }

  private freshen(before: CacheEntry, status: number, received: Fields): undefined {
    const fields = freshened(before.fields, received, status, this.cacheRequest.plan.settings);
    const judged = this.judged(before.head.status, fields, before.head.setsCookie);
    const entry = this.writer.renew(before, judged);
    if (!judged.verdict.store) this.writer.skipStoring(this.miss.key, before, judged.candidate, true);
    deliver(this.cacheRequest, entry, this.markedAs('REVALIDATED', judged, `fwd-status=${status}`), this.failEarly);
    return undefined;
  }

  private receivePart(asked: Span, fields: Fields): BodyReceiver | undefined {
    const length = wholeLengthOf(fields, asked);
    if (length === undefined) return this.refetch('whole');
    const span = { start: asked.start, end: Math.min(asked.end, length) };
    describeWhole(fields, length);
    const received = { ...this.judged(206, fields), length, span };
    if (!received.verdict.store) return this.pass(received, received.verdict.reason);
    if (span.end - span.start === length) {
      const { cache, plan } = this.cacheRequest;
      const fill = this.receiveWhole(received);
      fill.onWrongLength = () => cache.unsegmented.add(plan.identity, length);
      return fill;
    }
    if (hasStrongValidator(fields, received.candidate.receivedAt))
      return storeSegments(this.toStore(received), this.miss.stale?.entry);
    return length > this.cacheRequest.cache.largestObjectBytes
      ? this.pass(received, 'too-large')
      : this.refetch('whole');
  }

  /**
   * Handles a 416 for a segment. It is the right answer for the client only if that asked for one plain range.
   * Otherwise the origin is asked again.
   */
  private receiveUnsatisfiable(asked: Span, fields: Fields): BodyReceiver | undefined {
    const { request, plan, cache } = this.cacheRequest;
    const [range, another] = parseRange(request.fields.get('range')) ?? [];
    if (!range || another || 'suffix' in range || isConditional(request.fields)) {
      return this.refetch(asked.start > 0 ? segmentAt(0, plan.settings.segmentBytes) : 'whole');
    }
    if (this.miss.stale?.entry.head.body.kind === 'segments') cache.discard(this.miss.stale.entry);
    this.writer.finish('retry');
    return this.relay(416, this.marked(this.judged(416, fields)));
  }

  private toStore(received: Received): ResponseToStore {
    const { cacheRequest, writer, flow, failEarly } = this;
    const endpoint = this.affinity?.address;
    return { cacheRequest, writer, origin: flow, received, endpoint, mark: () => this.marked(received), failEarly };
  }

  private receiveWhole(received: Received): Fill {
    return storeWhole(this.toStore(received), this.ask === 'as-sent' ? undefined : () => this.askAsSent());
  }

  /** Repeats the client's own request, without the cache lock, which has been released by now. */
  private askAsSent(): undefined {
    return this.refetch('as-sent', new CacheWriter(this.cacheRequest, undefined));
  }

  /** Answers the one client from a response that is not stored. */
  private pass(received: Received, reason: string): BodyReceiver | undefined {
    const { cacheRequest, ask } = this;
    const { candidate, length, span } = received;
    const isLasting = reason !== 'partial' && candidate.status < 500 && !OF_ONE_REQUEST.has(candidate.status);
    this.writer.skipStoring(this.miss.key, this.miss.stale?.entry, candidate, isLasting);
    if (cacheRequest.isGone) return undefined;

    const fields = this.marked(received, `detail=${reason}`);
    const status = candidate.status === 206 && typeof ask === 'object' ? 200 : candidate.status;
    const isAsAsked = ask === 'as-sent' && keepsRange(cacheRequest.plan, cacheRequest.request);
    const cut = isAsAsked
      ? 'uncut'
      : cutInPassing(cacheRequest, this.flow, { status, fields, length, span }, this.failEarly);
    if (cut === 'short') return this.askAsSent();
    return cut === 'uncut' ? this.relay(status, fields) : cut;
  }
}
