import type { CacheStatus, Fields, OriginRequest } from '../../engine';
import {
  type Ask,
  askFor,
  candidateOf,
  type Judged,
  judge,
  lengthIfExact,
  markFetched,
  OF_ONE_REQUEST,
  parseRange,
  type Span,
  segmentAt,
  storageParameter,
} from '../../engine/cache';
import type { Failure } from '../../exchange';
import { declaredLength, describeWhole, freshened } from '../http/stored-fields';
import { addValidators, isConditional } from '../http/validators';
import { hasStrongValidator, isConfirmedBy304, isConfirmedByHead } from '../http/versions';
import type { Entry } from '../items/entry';
import { deliver, deliverStored } from '../serving/deliver';
import { beatsError, isWithin, ttlParameter } from '../serving/reuse';
import type { Visit } from '../serving/visit';
import { type BodyReceiver, Forwarding } from './forwarding';
import { type Keeping, keepHead, keepSegments, keepWhole, type Received } from './keep';
import { Keeper } from './keeper';
import { type Miss, validatedBy } from './miss';
import { OBJECT_LOST } from './repair';
import { cutInPassing } from './unstored';

/** The request that a miss or a stale hit makes, and what becomes of its response. */
export class Fetch extends Forwarding {
  private readonly validated: Entry | undefined;

  constructor(
    visit: Visit,
    private readonly miss: Miss,
    private readonly ask: Ask,
    private readonly keeper: Keeper,
  ) {
    super(visit, miss.method);
    this.validated = validatedBy(visit, miss, ask);
    this.send((request) => this.adjust(request));
    if (!miss.isRefresh) visit.follow({ resume: () => {}, cancel: () => this.abandon() });
  }

  override inform(status: number, fields: Fields): void {
    if (!this.visit.isGone) this.visit.client.inform(status, fields);
  }

  protected receive(status: number, fields: Fields): BodyReceiver | undefined {
    const { ask, validated, visit } = this;
    if (status >= 500 && this.serveStale(`fwd-status=${status}; `)) return undefined;
    if (validated && status === 304 && !isConfirmedBy304(validated.fields, fields, visit.request.time)) {
      visit.tiers.discard(validated);
      return this.refetch(ask, this.keeper, { ...this.miss, stale: undefined });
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
      visit.tiers.discard(before);
      return this.pass(received, 'partial');
    }
    if (!verdict.store) return this.pass(received, verdict.reason);
    if (status === 206) return this.pass(received, 'partial');
    if (this.method === 'HEAD') return keepHead(this.keeping(received));
    return (length ?? 0) > visit.tiers.largestObjectBytes
      ? this.pass(received, 'too-large')
      : this.receiveWhole(received);
  }

  protected unanswered(failure: Failure): void {
    this.keeper.finish('failed');
    this.failEarly(failure);
  }

  private adjust(request: OriginRequest): void {
    request.method = this.method;
    askFor(request, this.ask, this.visit.plan);
    if (this.validated) addValidators(request.fields, this.validated);
  }

  /** With no claim nobody else can wait for the answer, so it is not wanted once the client has left. */
  private abandon(): void {
    const { keeper } = this;
    const { ticket } = this.miss;
    if (keeper.hasClaim && ticket !== undefined) this.linger(ticket, () => keeper.finish('retry'));
    else if (!this.isAnswered) {
      this.flow.cancel();
      keeper.finish('retry');
    }
  }

  private readonly failEarly = (failure: Failure): void => {
    if (this.visit.isGone) return;
    if (failure === OBJECT_LOST) this.miss.lookAgain();
    else if (!this.serveStale('')) this.visit.client.fail(failure);
  };

  private serveStale(detail: string): boolean {
    const { visit } = this;
    const { stale } = this.miss;
    const now = visit.tiers.now();
    if (!stale) return false;
    if (!beatsError(stale, now) && !(visit.isGone && isWithin(stale, 'staleWhileRevalidateMs', now))) return false;
    this.keeper.finish('failed');
    const parameters = `fwd=stale; ${detail}${ttlParameter(stale.staleAt, now)}`;
    deliverStored(visit, stale, { status: 'STALE', parameters }, (failure) => visit.client.fail(failure));
    return true;
  }

  private judged(status: number, fields: Fields, hadCookie = false): Judged {
    const { request, tiers, plan } = this.visit;
    const plain = candidateOf(request, status, fields, tiers.now());
    const candidate = hadCookie ? { ...plain, setsCookie: true } : plain;
    return { candidate, verdict: judge(plan, candidate) };
  }

  /** The response's fields, made ready for the client. */
  private marked(judged: Judged, detail = storageParameter(judged.verdict)): Fields {
    const { fields } = this.visit.request;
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
    const { plan, ctx, isGone } = this.visit;
    if (!isGone) ctx.cacheStatus = markFetched(plan, judged, this.miss.reason, status, detail);
    return judged.candidate.fields;
  }

  private refetch(ask: Ask, keeper = this.keeper, miss = this.miss): undefined {
    new Fetch(this.visit, miss, ask, keeper);
    return undefined;
  }

  private freshen(before: Entry, status: number, received: Fields): undefined {
    const judged = this.judged(before.head.status, freshened(before.fields, received), before.head.setsCookie);
    const entry = this.keeper.renew(before, judged);
    if (!judged.verdict.store) this.keeper.forgo(this.miss.key, before, judged.candidate, true);
    deliver(this.visit, entry, this.markedAs('REVALIDATED', judged, `fwd-status=${status}`), this.failEarly);
    return undefined;
  }

  private receivePart(asked: Span, fields: Fields): BodyReceiver | undefined {
    const length = lengthIfExact(fields.get('content-range'), asked);
    if (length === undefined) return this.refetch('whole');
    const span = { start: asked.start, end: Math.min(asked.end, length) };
    describeWhole(fields, length);
    const received = { ...this.judged(206, fields), length, span };
    if (!received.verdict.store) return this.pass(received, received.verdict.reason);
    if (span.end - span.start === length) return this.receiveWhole(received);
    if (hasStrongValidator(fields, received.candidate.receivedAt))
      return keepSegments(this.keeping(received), this.miss.stale?.entry);
    return length > this.visit.tiers.largestObjectBytes ? this.pass(received, 'too-large') : this.refetch('whole');
  }

  /** It answers the client too, if that asked for just one range, from this far on. */
  private receiveUnsatisfiable(asked: Span, fields: Fields): BodyReceiver | undefined {
    const { request, plan, tiers } = this.visit;
    const [range, another] = parseRange(request.fields.get('range')) ?? [];
    if (!range || another || 'suffix' in range || isConditional(request.fields)) {
      return this.refetch(asked.start > 0 ? segmentAt(0, plan.settings.segmentBytes) : 'whole');
    }
    if (this.miss.stale?.entry.head.body.kind === 'segments') tiers.discard(this.miss.stale.entry);
    this.keeper.finish('retry');
    return this.relay(416, this.marked(this.judged(416, fields)));
  }

  private keeping(received: Received): Keeping {
    const { visit, keeper, flow, failEarly } = this;
    return { visit, keeper, origin: flow, received, mark: () => this.marked(received), failEarly };
  }

  private receiveWhole(received: Received): BodyReceiver {
    return keepWhole(this.keeping(received), this.ask === 'as-sent' ? undefined : () => this.askAsSent());
  }

  /** For this client alone: the fetch that others could wait for is over. */
  private askAsSent(): undefined {
    return this.refetch('as-sent', new Keeper(this.visit, undefined));
  }

  /** Answers the one client from a response that is not stored. */
  private pass(received: Received, reason: string): BodyReceiver | undefined {
    const { visit, ask } = this;
    const { candidate, length, span } = received;
    const isTelling = reason !== 'partial' && candidate.status < 500 && !OF_ONE_REQUEST.has(candidate.status);
    this.keeper.forgo(this.miss.key, this.miss.stale?.entry, candidate, isTelling);
    if (visit.isGone) return undefined;

    const fields = this.marked(received, `detail=${reason}`);
    const status = candidate.status === 206 && typeof ask === 'object' ? 200 : candidate.status;
    const isAsAsked = ask === 'as-sent' && visit.plan.settings.rangeMode !== 'off';
    const cut = isAsAsked ? 'uncut' : cutInPassing(visit, this.flow, { status, fields, length, span }, this.failEarly);
    if (cut === 'short') return this.askAsSent();
    return cut === 'uncut' ? this.relay(status, fields) : cut;
  }
}
