import type { Failure } from '../../edge/exchange';
import type { CacheStatus, Fields, OriginRequest } from '../../engine';
import {
  type Ask,
  askFor,
  candidateOf,
  type ForwardReason,
  type Judged,
  judge,
  lengthIfExact,
  markFetched,
  parseRange,
  type Span,
  segmentAt,
} from '../../engine/cache';
import { addValidators, confirms, declaredLength, freshened, isConditional, isSameVersion } from '../http/validators';
import { deliver, deliverStored, selectionOf } from './deliver';
import type { Entry } from './entry';
import { Fill } from './fill';
import { type BodyReceiver, Forwarding } from './forwarding';
import { Keeper } from './keeper';
import { OBJECT_LOST } from './repair';
import { beatsError, isWithin, type Match, ttlParameter } from './reuse';
import { cutInPassing } from './unstored';
import type { Visit } from './visit';
import { fillWhole } from './whole-fill';

export interface Miss {
  readonly key: string;
  readonly reason: ForwardReason;
  readonly stale: Match | undefined;
  readonly method: string;
  /** Starts the request again, after the stored object has turned out to be of no use. */
  lookAgain(): void;
}

/** `length` is that of the whole object, and `span` is what this response brings of it. */
interface Received extends Judged {
  readonly length: number | undefined;
  readonly span: Span;
}

/** The request that a miss or a stale hit makes, and what becomes of its response. */
export class Fetch extends Forwarding {
  constructor(
    visit: Visit,
    private readonly miss: Miss,
    private readonly ask: Ask,
    private readonly keeper: Keeper,
  ) {
    super(visit, miss.method);
    this.send((request) => this.adjust(request));
    if (!keeper.hasClaim && !visit.isGone) visit.follow({ resume: () => {}, cancel: () => this.abandon() });
  }

  override inform(status: number, fields: Fields): void {
    if (!this.visit.isGone) this.visit.client.inform(status, fields);
  }

  protected receive(status: number, fields: Fields): BodyReceiver | undefined {
    const { ask, validated, visit } = this;
    if (status >= 500 && this.serveStale(`fwd-status=${status}; `)) return undefined;
    if (validated && (status === 304 || (this.method === 'HEAD' && confirms(validated, status, fields)))) {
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
    if (this.method === 'HEAD') return this.keepHead(received);
    return (length ?? 0) > visit.tiers.largestObjectBytes ? this.pass(received, 'too-large') : this.keepWhole(received);
  }

  protected unanswered(failure: Failure): void {
    this.keeper.finish('failed');
    this.failEarly(failure);
  }

  /**
   * Conditions are about successful responses, so an error or a redirect is validated only where a rule forces it, and
   * by its ETag. A request that goes with the client's own conditions validates nothing.
   */
  private get validated(): Entry | undefined {
    const { stale } = this.miss;
    const { plan, request } = this.visit;
    if (!stale || (this.ask === 'as-sent' && isConditional(request.fields))) return undefined;
    const { entry, view } = stale;
    if (entry.status < 300) return entry;
    const { forceRevalidation } = plan.settings.statusTtl(entry.status) ?? plan.settings.edge;
    const isForced = forceRevalidation && view.verdict.store && view.verdict.ttlMs === 0;
    return isForced && entry.fields.has('etag') ? entry : undefined;
  }

  private adjust(request: OriginRequest): void {
    request.method = this.method;
    askFor(request, this.ask, this.visit.plan);
    const { validated } = this;
    if (validated) addValidators(request.fields, validated);
  }

  /** With no claim nobody else waits for the answer, so it is not wanted once the client has left. */
  private abandon(): void {
    if (this.isAnswered) return;
    this.flow.cancel();
    this.keeper.finish('retry');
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
  private marked(judged: Judged, detail?: string, status: CacheStatus = this.miss.stale ? 'EXPIRED' : 'MISS'): Fields {
    const { plan, progress, isGone } = this.visit;
    if (!isGone) progress.cacheStatus = markFetched(plan, judged, this.miss.reason, status, detail);
    return judged.candidate.fields;
  }

  private refetch(ask: Ask, keeper = this.keeper): undefined {
    new Fetch(this.visit, this.miss, ask, keeper);
    return undefined;
  }

  private freshen(before: Entry, status: number, received: Fields): undefined {
    const judged = this.judged(before.head.status, freshened(before.fields, received), before.head.setsCookie);
    const entry = this.keeper.renew(before, judged);
    if (!judged.verdict.store) this.keeper.forgo(this.miss.key, before, judged.candidate, true);
    deliver(this.visit, entry, this.marked(judged, `fwd-status=${status}`, 'REVALIDATED'), this.failEarly);
    return undefined;
  }

  private receivePart(asked: Span, fields: Fields): BodyReceiver | undefined {
    const length = lengthIfExact(fields.get('content-range'), asked);
    if (length === undefined) return this.refetch('whole');
    const span = { start: asked.start, end: Math.min(asked.end, length) };
    fields.remove('content-range');
    fields.set('Content-Length', String(length));
    const received = { ...this.judged(206, fields), length, span };
    if (!received.verdict.store) return this.pass(received, received.verdict.reason);
    return span.end - span.start === length ? this.keepWhole(received) : this.keepSegments(received);
  }

  /** It answers the client too, unless that asked for more than this one range. */
  private receiveUnsatisfiable(asked: Span, fields: Fields): BodyReceiver | undefined {
    const { request, plan, tiers } = this.visit;
    if (parseRange(request.fields.get('range'))?.length !== 1 || isConditional(request.fields)) {
      return this.refetch(asked.start > 0 ? segmentAt(0, plan.settings.segmentBytes) : 'whole');
    }
    if (this.miss.stale?.entry.head.body.kind === 'segments') tiers.discard(this.miss.stale.entry);
    this.keeper.finish('retry');
    return this.relay(416, this.marked(this.judged(416, fields)));
  }

  private keepHead(received: Received): undefined {
    const entry = this.keeper.entryOf(received.candidate, { kind: 'none' }, received.length);
    this.keeper.commit(entry);
    deliver(this.visit, entry, this.marked(received), this.failEarly);
    return undefined;
  }

  private keepWhole(received: Received): Fill {
    const { visit, keeper } = this;
    const id = visit.tiers.newBodyId();
    const entry = keeper.entryOf(received.candidate, { kind: 'whole', id }, received.length);
    const fields = this.marked(received);
    if (received.length !== undefined || this.ask === 'as-sent' || selectionOf(visit, entry).kind !== 'needs-length') {
      const fill = fillWhole(visit, keeper, this.flow, entry, id);
      deliver(visit, entry, fields, this.failEarly, fill);
      return fill;
    }
    const fill = fillWhole(visit, keeper, this.flow, entry, id, (complete) => {
      if (complete) deliver(visit, complete, fields, this.failEarly);
      else if (!visit.isGone) this.refetch('as-sent', new Keeper(visit, undefined));
    });
    fill.leave();
    return fill;
  }

  private keepSegments(received: Received): Fill {
    const { visit, keeper } = this;
    const { candidate, length, span } = received;
    const before = this.miss.stale?.entry;
    const isSame = before && before.head.length === length && isSameVersion(before.fields, candidate.fields);
    const id = isSame && 'id' in before.head.body ? before.head.body.id : visit.tiers.newBodyId();
    const entry = keeper.entryOf(candidate, { kind: 'segments', id }, length);
    const fill = new Fill(visit.tiers, this.flow, span);
    fill.share(id, visit.tiers.newTicket());
    keeper.commit(entry);
    deliver(visit, entry, this.marked(received), this.failEarly, fill);
    return fill;
  }

  /** Answers the one client from a response that is not stored. */
  private pass(received: Received, reason: string): BodyReceiver | undefined {
    const { visit, ask } = this;
    const { candidate, length, span } = received;
    const isTelling = reason !== 'partial' && candidate.status < 500 && ![304, 412, 416].includes(candidate.status);
    this.keeper.forgo(this.miss.key, this.miss.stale?.entry, candidate, isTelling);
    if (visit.isGone) return undefined;

    const fields = this.marked(received, `detail=${reason}`);
    const status = candidate.status === 206 && typeof ask === 'object' ? 200 : candidate.status;
    const isAsAsked = ask === 'as-sent' && visit.plan.settings.rangeMode !== 'off';
    const cut = isAsAsked ? 'uncut' : cutInPassing(visit, this.flow, { status, fields, length, span }, this.failEarly);
    if (cut === 'short') return this.refetch('as-sent', new Keeper(visit, undefined));
    return cut === 'uncut' ? this.relay(status, fields) : cut;
  }
}
