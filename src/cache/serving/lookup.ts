import { Fields } from '../../engine';
import { type Demands, type ForwardReason, firstAsk, markCacheStatus } from '../../engine/cache';
import type { Failure } from '../../exchange';
import { Fetch } from '../fetching/fetch';
import { Keeper } from '../fetching/keeper';
import { OBJECT_LOST } from '../fetching/repair';
import { variantKey } from '../http/vary';
import type { Unshared } from '../items/cached';
import type { Entry } from '../items/entry';
import { GONE } from '../purge/purge-list';
import type { Found, LockOutcome, Ticket } from '../store/store';
import { deliverStored, selectionOf } from './deliver';
import { type Match, reuseOf } from './reuse';
import { segmentOf } from './stored-body';
import { findBlocks, loadItem } from './stored-item';
import type { Item } from './tiers';
import type { Visit } from './visit';

/** One wait to learn that a URL has variants, one for the variant's own fetch, and one in case that is given up. */
const MOST_WAITS = 3;
/** A request that has met this many records of no use, or has lost its object this often, stops trying. */
const MOST_READS = 12;
const MOST_RESTARTS = 2;
const REFRESH_EVERY_MS = 1000;

/** Finds what a request can be answered from: in memory, in the store, in another's fetch, or else in its own. */
export class Lookup {
  private reason: ForwardReason = 'uri-miss';
  private stale: Match | undefined = undefined;
  private unshared: Unshared | undefined = undefined;
  /** How the last fetch that it waited for ended. */
  private outcome: LockOutcome | undefined = undefined;
  /** Its Cookie keeps it from the stored object, so its own answer is not likely to be stored either. */
  private isPersonal = false;
  private waits = 0;
  private reads = 0;
  private restarts = 0;

  constructor(
    private readonly visit: Visit,
    private readonly demands: Demands | undefined,
    private readonly isRefresh = false,
  ) {}

  start(): void {
    this.stale = undefined;
    this.unshared = undefined;
    this.lookUp(this.visit.plan.identity);
  }

  private lookUp(key: string): void {
    this.consider(key, this.visit.tiers.recall(key, this.visit.request.time));
  }

  private consider(key: string, item: Item | undefined): void {
    const { plan, origin, request } = this.visit;
    if (item?.kind === 'variants') {
      this.reason = 'vary-miss';
      this.lookUp(variantKey(plan.identity, item.names, origin));
    } else if (item?.kind === 'entry') this.examine(item);
    else {
      this.unshared = item?.kind === 'unshared' && item.holdsFor(request, plan.settings) ? item : undefined;
      this.askStore(key, 0);
    }
  }

  private examine(entry: Entry): void {
    const { visit } = this;
    const { tiers, plan, request } = visit;
    const { body } = entry.head;
    const view = entry.viewFor(plan, request, tiers.purges);
    const { purgedAt } = view;
    this.stale = undefined;
    if (purgedAt === GONE) tiers.discard(entry);
    this.isPersonal = view.refusesCookieOf(request);
    const isUsable = purgedAt !== GONE && view.verdict.store && view.suits(plan, request);
    if (!isUsable || (body.kind === 'none' && request.method !== 'HEAD')) {
      this.askStore(entry.key, entry.stamp);
      return;
    }
    const staleAt = Math.min(view.expiresAt, purgedAt);
    const { epoch } = tiers.purges;
    if (!('id' in body)) {
      this.use({ entry, view, staleAt, epoch, isCovered: true });
      return;
    }
    const { kind, spans } = selectionOf(visit, entry);
    findBlocks(tiers, body.id, spans, (coverage) => {
      const isCovered = coverage === 'full' || (coverage === 'distant' && !segmentOf(visit, entry, 0));
      const match = { entry, view, staleAt, epoch, isCovered };
      const canComplete = body.kind === 'segments' && plan.settings.rangeMode !== 'off';
      if (coverage === 'gaps' && !canComplete) this.askStore(entry.key, entry.stamp);
      else if (kind !== 'needs-length') this.use(match);
      else tiers.store.awaitEnd({ body: body.id }, (hasEnded) => (hasEnded ? this.waited('retry') : this.use(match)));
    });
  }

  private use(match: Match): void {
    const { visit, demands, outcome, reason } = this;
    const { entry, view } = match;
    const now = visit.tiers.now();
    const reuse = reuseOf(match, { arrivedAt: visit.request.time, demands, outcome, reason }, now);
    // A signed-in connection is its client's alone, so such a request validates in place of a refresh in the background.
    if (!reuse || (reuse.needsRefresh && (this.isRefresh || visit.origin.isSignedIn))) {
      this.stale = match;
      this.reason = view.isFresh(now) ? 'request' : 'stale';
      this.askStore(entry.key, entry.stamp);
      return;
    }
    // A request that starts again has been to the origin already.
    deliverStored(
      visit,
      match,
      this.restarts > 0 ? { status: 'MISS', parameters: 'fwd=partial' } : reuse,
      this.failEarly,
    );
    if (!reuse.needsRefresh || now < entry.refreshAt) return;
    entry.refreshAt = now + REFRESH_EVERY_MS;
    new Lookup(visit.inBackground(), undefined, true).use(match);
  }

  /** Whether the answer is likely to serve others too. */
  private collapses(): boolean {
    const { request, plan, origin } = this.visit;
    if (origin.isSignedIn) return false;
    if (this.waits >= MOST_WAITS || (this.outcome ?? 'retry') !== 'retry' || this.demands?.onlyIfCached) return false;
    if (!this.stale) return !this.unshared && !this.isPersonal && firstAsk(plan, request) !== 'as-sent';
    const { verdict } = this.stale.view;
    return this.reason === 'stale' && verdict.store && (verdict.ttlMs > 0 || this.isRefresh);
  }

  private askStore(key: string, seen: number): void {
    const { tiers } = this.visit;
    if (this.visit.isGone && !this.isRefresh) return;
    if (++this.reads > MOST_READS) {
      this.fetch(key, undefined);
      return;
    }
    const ticket = this.collapses() ? tiers.newTicket() : undefined;
    let hasGivenUp = false;
    let isWaiting = true;
    // A fetch that nobody waits for any more is given up, so the store has to hear when this request stops waiting.
    const withdraw = (): void => {
      endWait?.();
      if (isWaiting && ticket !== undefined) tiers.store.release({ ticket, outcome: 'retry' });
    };
    // With no room to wait, it goes on as if the fetch had failed: to a stale copy, or to its own try at the origin.
    const giveUp = (): void => {
      hasGivenUp = true;
      withdraw();
      this.waited('failed');
    };
    const endWait = ticket === undefined || this.isRefresh ? undefined : this.visit.origin.beginWait(giveUp);
    if (ticket !== undefined && !this.isRefresh) this.visit.follow({ resume: () => {}, cancel: withdraw });
    tiers.store.acquire({ key, seen, ticket, epoch: tiers.purges.epoch }, (answer) => {
      isWaiting = false;
      endWait?.();
      if (hasGivenUp) {
        if (answer === 'claimed' && ticket !== undefined) tiers.store.release({ ticket, outcome: 'retry' });
        return;
      }
      if (typeof answer === 'object') this.load(key, seen, answer);
      else if (answer === 'claimed' || answer === 'missing') this.fetch(key, ticket);
      else this.waited(answer);
    });
  }

  private waited(outcome: LockOutcome): void {
    if (this.visit.isGone) return;
    this.waits++;
    this.outcome = outcome;
    if (this.waits > MOST_READS) this.fetch(this.visit.plan.identity, undefined);
    else this.start();
  }

  private load(key: string, seen: number, found: Found): void {
    const { tiers, plan } = this.visit;
    loadItem(tiers, key, plan.key.resource, found, (item) => {
      if (typeof item === 'object') this.consider(key, item);
      // The store keeps a record that is unreadable for now, so this request passes it over as one that it has seen.
      else this.askStore(key, item === 'unreadable' ? found.stamp : seen);
    });
  }

  private fetch(key: string, ticket: Ticket | undefined): void {
    const { visit, stale, reason } = this;
    const { tiers, request, plan } = visit;
    if (visit.isGone && !this.isRefresh) {
      if (ticket !== undefined) tiers.store.release({ ticket, outcome: 'retry' });
    } else if (this.demands?.onlyIfCached) {
      const fields = new Fields();
      markCacheStatus(fields, 'MISS', 'detail=only-if-cached');
      visit.ctx.cacheStatus = 'MISS';
      visit.client.send(504, fields);
    } else {
      // Giving up a response to ask in another way would cost a signed-in client its connection.
      const isAsSent =
        (this.unshared?.wasSuccess && !stale) || this.restarts > MOST_RESTARTS || visit.origin.isSignedIn;
      const ask = isAsSent ? 'as-sent' : firstAsk(plan, request);
      // A refresh that a HEAD has caused is for those who will GET.
      const method = this.isRefresh && stale?.entry.head.body.kind !== 'none' ? 'GET' : request.method;
      const miss = {
        key,
        reason,
        stale,
        method,
        ticket,
        isRefresh: this.isRefresh,
        lookAgain: () => this.failEarly(OBJECT_LOST),
      };
      new Fetch(visit, miss, ask, new Keeper(visit, ticket, stale?.epoch));
    }
  }

  private readonly failEarly = (failure: Failure): void => {
    this.stale = undefined;
    if (failure !== OBJECT_LOST) this.visit.client.fail(failure);
    else if (++this.restarts > MOST_RESTARTS) this.fetch(this.visit.plan.identity, undefined);
    else this.start();
  };
}
