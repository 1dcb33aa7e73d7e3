import { Fields } from '../../engine';
import { type Demands, type ForwardReason, firstAsk, markCacheStatus } from '../../engine/cache';
import type { Failure } from '../../exchange';
import { variantKey } from '../http/vary';
import type { HitForMiss } from '../items/cached';
import type { CacheEntry } from '../items/entry';
import { GONE } from '../purge/purge-list';
import type { Found } from '../storage-backend';
import type { LockId, LockOutcome } from '../store/protocol';
import type { CacheRequest } from './cache-request';
import { CacheWriter } from './cache-writer';
import { deliverStored, selectionOf } from './deliver';
import { Fetch } from './fetch';
import { OBJECT_LOST } from './repair';
import { type Match, reuseOf } from './reuse';
import { segmentOf } from './stored-body';
import { findBlocks, type Item, loadItem } from './worker-cache';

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
  private hitForMiss: HitForMiss | undefined = undefined;
  /** How the last fetch that it waited for ended. */
  private outcome: LockOutcome | undefined = undefined;
  /** Its Cookie keeps it from the stored object, so its own answer is not likely to be stored either. */
  private isPersonal = false;
  private waits = 0;
  private reads = 0;
  private restarts = 0;

  constructor(
    private readonly cacheRequest: CacheRequest,
    private readonly demands: Demands | undefined,
    private readonly isRefresh = false,
  ) {}

  run(): void {
    this.stale = undefined;
    this.hitForMiss = undefined;
    this.lookUp(this.cacheRequest.plan.identity);
  }

  private lookUp(key: string): void {
    this.consider(key, this.cacheRequest.cache.recall(key, this.cacheRequest.request.time));
  }

  private consider(key: string, item: Item | undefined): void {
    const { plan, origin, request } = this.cacheRequest;
    if (item?.kind === 'variants') {
      this.reason = 'vary-miss';
      this.lookUp(variantKey(plan.identity, item.names, origin));
    } else if (item?.kind === 'entry') this.examine(item);
    else {
      this.hitForMiss = item?.kind === 'hit-for-miss' && item.holdsFor(request, plan.settings) ? item : undefined;
      this.askStore(key, 0);
    }
  }

  private examine(entry: CacheEntry): void {
    const { cacheRequest } = this;
    const { cache, plan, request } = cacheRequest;
    const { body } = entry.head;
    const view = entry.viewFor(plan, request, cache.purges);
    const { purgedAt } = view;
    this.stale = undefined;
    if (purgedAt === GONE) cache.discard(entry);
    this.isPersonal = view.refusesCookieOf(request);
    const isUsable = purgedAt !== GONE && view.verdict.store && view.suits(plan, request);
    if (!isUsable || (body.kind === 'none' && request.method !== 'HEAD')) {
      this.askStore(entry.key, entry.version);
      return;
    }
    const staleAt = Math.min(view.expiresAt, purgedAt);
    const purgeSequence = cache.purges.sequence;
    if (!('id' in body)) {
      this.use({ entry, view, staleAt, purgeSequence, isCovered: true });
      return;
    }
    const { kind, spans } = selectionOf(cacheRequest, entry);
    findBlocks(cache, body.id, spans, (coverage) => {
      const isCovered = coverage === 'full' || (coverage === 'distant' && !segmentOf(cacheRequest, entry, 0));
      const match = { entry, view, staleAt, purgeSequence, isCovered };
      const canComplete = body.kind === 'segments' && plan.settings.rangeMode !== 'off';
      if (coverage === 'gaps' && !canComplete) this.askStore(entry.key, entry.version);
      else if (kind !== 'needs-length') this.use(match);
      else cache.store.awaitEnd({ body: body.id }, (hasEnded) => (hasEnded ? this.waited('retry') : this.use(match)));
    });
  }

  private use(match: Match): void {
    const { cacheRequest, demands, outcome, reason } = this;
    const { entry, view } = match;
    const now = cacheRequest.cache.now();
    const reuse = reuseOf(match, { arrivedAt: cacheRequest.request.time, demands, outcome, reason }, now);
    // A signed-in connection is its client's alone, so such a request validates in place of a refresh in the background.
    if (!reuse || (reuse.needsRefresh && (this.isRefresh || cacheRequest.origin.isSignedIn))) {
      this.stale = match;
      this.reason = view.isFresh(now) ? 'request' : 'stale';
      this.askStore(entry.key, entry.version);
      return;
    }
    // A request that starts again has been to the origin already.
    deliverStored(
      cacheRequest,
      match,
      this.restarts > 0 ? { status: 'MISS', parameters: 'fwd=partial' } : reuse,
      this.failEarly,
    );
    if (!reuse.needsRefresh || now < entry.refreshAt) return;
    entry.refreshAt = now + REFRESH_EVERY_MS;
    new Lookup(cacheRequest.inBackground(), undefined, true).use(match);
  }

  /** Whether the answer is likely to serve others too. */
  private collapses(): boolean {
    const { request, plan, origin } = this.cacheRequest;
    if (origin.isSignedIn) return false;
    if (this.waits >= MOST_WAITS || (this.outcome ?? 'retry') !== 'retry' || this.demands?.onlyIfCached) return false;
    if (!this.stale) return !this.hitForMiss && !this.isPersonal && firstAsk(plan, request) !== 'as-sent';
    const { verdict } = this.stale.view;
    return this.reason === 'stale' && verdict.store && (verdict.ttlMs > 0 || this.isRefresh);
  }

  private askStore(key: string, seen: number): void {
    const { cache } = this.cacheRequest;
    if (this.cacheRequest.isGone && !this.isRefresh) return;
    if (++this.reads > MOST_READS) {
      this.fetch(key, undefined);
      return;
    }
    const lockId = this.collapses() ? cache.newLockId() : undefined;
    let hasGivenUp = false;
    let isWaiting = true;
    // A fetch that nobody waits for any more is given up, so the store has to hear when this request stops waiting.
    const withdraw = (): void => {
      endWait?.();
      if (isWaiting && lockId !== undefined) cache.store.release({ lockId, outcome: 'retry' });
    };
    // With no room to wait, it goes on as if the fetch had failed: to a stale copy, or to its own try at the origin.
    const giveUp = (): void => {
      hasGivenUp = true;
      withdraw();
      this.waited('failed');
    };
    const endWait = lockId === undefined || this.isRefresh ? undefined : this.cacheRequest.origin.beginWait(giveUp);
    if (lockId !== undefined && !this.isRefresh) this.cacheRequest.follow({ resume: () => {}, cancel: withdraw });
    cache.store.acquire({ key, seen, lockId, purgeSequence: cache.purges.sequence }, (answer) => {
      isWaiting = false;
      endWait?.();
      if (hasGivenUp) {
        if (answer === 'locked' && lockId !== undefined) cache.store.release({ lockId, outcome: 'retry' });
        return;
      }
      if (typeof answer === 'object') this.load(key, seen, answer);
      else if (answer === 'locked' || answer === 'missing') this.fetch(key, lockId);
      else this.waited(answer);
    });
  }

  private waited(outcome: LockOutcome): void {
    if (this.cacheRequest.isGone) return;
    this.waits++;
    this.outcome = outcome;
    if (this.waits > MOST_READS) this.fetch(this.cacheRequest.plan.identity, undefined);
    else this.run();
  }

  private load(key: string, seen: number, found: Found): void {
    const { cache, plan } = this.cacheRequest;
    loadItem(cache, key, plan.key.resource, found, (item) => {
      if (typeof item === 'object') this.consider(key, item);
      // The store keeps a record that is unreadable for now, so this request passes it over as one that it has seen.
      else this.askStore(key, item === 'unreadable' ? found.version : seen);
    });
  }

  private fetch(key: string, lockId: LockId | undefined): void {
    const { cacheRequest, stale, reason } = this;
    const { cache, request, plan } = cacheRequest;
    if (cacheRequest.isGone && !this.isRefresh) {
      if (lockId !== undefined) cache.store.release({ lockId, outcome: 'retry' });
    } else if (this.demands?.onlyIfCached) {
      const fields = new Fields();
      markCacheStatus(fields, 'MISS', 'detail=only-if-cached');
      cacheRequest.ctx.cacheStatus = 'MISS';
      cacheRequest.client.send(504, fields);
    } else {
      // Giving up a response to ask in another way would cost a signed-in client its connection.
      const isAsSent =
        (this.hitForMiss?.wasSuccess && !stale) || this.restarts > MOST_RESTARTS || cacheRequest.origin.isSignedIn;
      const ask = isAsSent ? 'as-sent' : firstAsk(plan, request);
      // A refresh that a HEAD has caused is for those who will GET.
      const method = this.isRefresh && stale?.entry.head.body.kind !== 'none' ? 'GET' : request.method;
      const miss = {
        key,
        reason,
        stale,
        method,
        lockId,
        isRefresh: this.isRefresh,
        lookAgain: () => this.failEarly(OBJECT_LOST),
      };
      new Fetch(cacheRequest, miss, ask, new CacheWriter(cacheRequest, lockId, stale?.purgeSequence)).run();
    }
  }

  private readonly failEarly = (failure: Failure): void => {
    this.stale = undefined;
    if (failure !== OBJECT_LOST) this.cacheRequest.client.fail(failure);
    else if (++this.restarts > MOST_RESTARTS) this.fetch(this.cacheRequest.plan.identity, undefined);
    else this.run();
  };
}
