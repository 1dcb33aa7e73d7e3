import { Fields } from '../../engine';
import {
  type Ask,
  askToFill,
  type Demands,
  type ForwardReason,
  firstAsk,
  hasCredentials,
  markCacheStatus,
  mayBeSigned,
} from '../../engine/cache';
import type { Failure } from '../../exchange';
import { isEncoded } from '../http/parts';
import { ownVariantKey } from '../http/variant-keys';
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
import { findOwnVariant } from './own-variant';
import { OBJECT_LOST } from './repair';
import { type Match, type Reuse, reuseOf } from './reuse';
import { segmentOf } from './stored-body';
import { findBlocks, type Item, loadItem } from './worker-cache';

/** One wait to learn that a URL has variants, one for the variant's own fetch, and one in case that is given up. */
const MOST_WAITS = 3;
/** A request stops asking the store, and goes to the origin, after this many look-ups or waits. */
const MOST_READS = 12;
/** A request that has lost its object more often than this is sent to the origin as it came. */
const MOST_RESTARTS = 2;
const REFRESH_EVERY_MS = 1000;

/** The states of a look-up, in the order in which a request usually passes them. */
type LookupState =
  /** Looking for a key in this worker's memory. A list of variants leads here again, with the variant's key. */
  | { readonly name: 'memory'; readonly key: string }
  /** Asking the shared store for any version but `seen`. This is where a request waits on the cache lock. */
  | { readonly name: 'store'; readonly key: string; readonly seen: number }
  /** The fetch that it waited for has ended. It starts again from `memory`. */
  | { readonly name: 'woken'; readonly outcome: LockOutcome }
  /** Reading a record that the store has found, usually from disk. */
  | { readonly name: 'loading'; readonly key: string; readonly seen: number; readonly found: Found }
  /** Checking an entry against purges, the request's rules and the blocks at hand. If it fails, back to `store`. */
  | { readonly name: 'found'; readonly entry: CacheEntry }
  /** The entry suits the request, and its freshness decides: on to `hit`, or back to `store` with a stale copy. */
  | { readonly name: 'matched'; readonly match: Match }
  /** Answering from the entry, and refreshing it in the background if it is stale. */
  | { readonly name: 'hit'; readonly match: Match; readonly reuse: Reuse; readonly now: number }
  /** The store has nothing new under `key`. A variant may be under the request's own key: on to `found`, or to `miss`. */
  | { readonly name: 'absent'; readonly key: string; readonly lockId: LockId | undefined }
  /** Handing the request to a Fetch, with the cache lock if it holds that. */
  | { readonly name: 'miss'; readonly key: string; readonly lockId: LockId | undefined }
  /** After `hit` or `miss`, the object's body was lost before anything was sent. It starts again from `memory`. */
  | { readonly name: 'lost' };

/**
 * Finds what one request is answered from: this worker's memory, the shared store, another request's fetch, or its own.
 * It is in one LookupState at a time, and ends in `hit` or `miss` unless the client leaves. Every loop among the states
 * is counted, so it always ends. A cache lock that it is granted is handed to a CacheWriter or released.
 */
export class Lookup {
  private reason: ForwardReason = 'uri-miss';
  /** A stored response that needs revalidation, and may still serve if the origin fails. */
  private stale: Match | undefined = undefined;
  private hitForMiss: HitForMiss | undefined = undefined;
  /** How the last fetch that it waited for ended. */
  private outcome: LockOutcome | undefined = undefined;
  /** The request's Cookie rules out the stored object, so its own response is not likely to be stored either. */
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
    this.cacheRequest.variants = undefined;
    this.enter({ name: 'memory', key: this.cacheRequest.plan.identity });
  }

  private enter(state: LookupState): void {
    switch (state.name) {
      case 'memory':
        this.recall(state.key);
        break;
      case 'store':
        this.askStore(state.key, state.seen);
        break;
      case 'woken':
        this.wake(state.outcome);
        break;
      case 'loading':
        this.load(state.key, state.seen, state.found);
        break;
      case 'found':
        this.examine(state.entry);
        break;
      case 'matched':
        this.checkFreshness(state.match);
        break;
      case 'hit':
        this.serve(state.match, state.reuse, state.now);
        break;
      case 'absent':
        this.tryOwnKey(state.key, state.lockId);
        break;
      case 'miss':
        this.fetch(state.key, state.lockId);
        break;
      case 'lost':
        this.restart();
        break;
      default:
        state satisfies never;
    }
  }

  private recall(key: string): void {
    this.consider(key, this.cacheRequest.cache.recall(key, this.cacheRequest.request.time));
  }

  private consider(key: string, item: Item | undefined): void {
    const { plan, origin, request } = this.cacheRequest;
    if (item?.kind === 'variants') {
      this.reason = 'vary-miss';
      this.cacheRequest.variants = item;
      const { memory } = this.cacheRequest.cache;
      const shared = variantKey(plan.identity, item.names, origin);
      const own = memory.get(shared) ? undefined : ownVariantKey(this.cacheRequest, item.names);
      this.enter({ name: 'memory', key: own !== undefined && memory.get(own) ? own : shared });
    } else if (item?.kind === 'entry') this.enter({ name: 'found', entry: item });
    else {
      this.hitForMiss = item?.kind === 'hit-for-miss' && item.holdsFor(request, plan.settings) ? item : undefined;
      this.enter({ name: 'store', key, seen: 0 });
    }
  }

  private examine(entry: CacheEntry): void {
    const { cacheRequest } = this;
    const { cache, plan, request } = cacheRequest;
    const { body } = entry.head;
    const view = entry.viewFor(plan, request, cache.purges);
    const { purgedAt } = view;
    this.stale = undefined;
    cacheRequest.found = entry;
    if (purgedAt === GONE) cache.discard(entry);
    this.isPersonal = view.refusesCookieOf(request);
    const isUsable = purgedAt !== GONE && view.verdict.store && view.suits(plan, request);
    if (!isUsable || (body.kind === 'none' && request.method !== 'HEAD')) {
      this.enter({ name: 'store', key: entry.key, seen: entry.version });
      return;
    }
    const staleAt = Math.min(view.expiresAt, purgedAt);
    const purgeSequence = cache.purges.sequence;
    if (!('id' in body)) {
      this.enter({ name: 'matched', match: { entry, view, staleAt, purgeSequence, isCovered: true } });
      return;
    }
    const { kind, spans } = selectionOf(cacheRequest, entry);
    // Release 0.1.0 took a range that was compressed after it was cut for a segment. Such an object never got all of
    // its blocks, so an encoded one from that release is believed only if it has them all.
    const isDoubtful = body.kind === 'segments' && !body.isLengthChecked && isEncoded(entry.fields);
    const needed = isDoubtful ? [{ start: 0, end: entry.head.length ?? 0 }] : spans;
    const segmentBytes = segmentOf(cacheRequest, entry, 0) && plan.settings.segmentBytes;
    findBlocks(cache, body.id, needed, segmentBytes, (coverage) => {
      const isCovered = coverage === 'full';
      const match = { entry, view, staleAt, purgeSequence, isCovered };
      const hasSegments = coverage === 'distant' || (body.kind === 'segments' && plan.settings.rangeMode !== 'off');
      const isServable = isCovered || (hasSegments && !isDoubtful && !hasCredentials(request));
      if (!isCovered && isDoubtful) cache.discard(entry);
      if (!isServable) this.enter({ name: 'store', key: entry.key, seen: entry.version });
      else if (kind !== 'needs-length') this.enter({ name: 'matched', match });
      else {
        cache.store.awaitEnd({ body: body.id }, (hasEnded) =>
          this.enter(hasEnded ? { name: 'woken', outcome: 'retry' } : { name: 'matched', match }),
        );
      }
    });
  }

  private checkFreshness(match: Match): void {
    const { cacheRequest, demands, outcome, reason } = this;
    const { entry, view } = match;
    const now = cacheRequest.cache.now();
    const reuse = reuseOf(match, { arrivedAt: cacheRequest.request.time, demands, outcome, reason }, now);
    // A connection that is signed in to the origin belongs to one client, so its request revalidates now and not in the
    // background. So does a signed request, which could not be turned into a refresh without breaking its signature.
    const { origin, request } = cacheRequest;
    if (!reuse || (reuse.needsRefresh && (this.isRefresh || origin.isSignedIn || mayBeSigned(request)))) {
      this.stale = match;
      this.reason = view.isFresh(now) ? 'request' : 'stale';
      this.enter({ name: 'store', key: entry.key, seen: entry.version });
    } else this.enter({ name: 'hit', match, reuse, now });
  }

  private serve(match: Match, reuse: Reuse, now: number): void {
    const { cacheRequest } = this;
    const { entry } = match;
    // A request that has been restarted has already been to the origin, so it is reported as a miss.
    deliverStored(
      cacheRequest,
      match,
      this.restarts > 0 ? { status: 'MISS', parameters: 'fwd=partial' } : reuse,
      this.failEarly,
    );
    if (!reuse.needsRefresh || now < entry.refreshAt) return;
    entry.refreshAt = now + REFRESH_EVERY_MS;
    new Lookup(cacheRequest.inBackground(), undefined, true).enter({ name: 'matched', match });
  }

  /**
   * Whether to use the cache lock. Request collapsing helps only if the response is likely to serve other requests too.
   */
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
      this.enter({ name: 'miss', key, lockId: undefined });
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
    // If too many requests are waiting, this one goes on as if the fetch had failed: to a stale copy, or to the origin.
    const giveUp = (): void => {
      hasGivenUp = true;
      withdraw();
      this.enter({ name: 'woken', outcome: 'failed' });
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
      if (typeof answer === 'object') this.enter({ name: 'loading', key, seen, found: answer });
      else if (answer === 'locked' || answer === 'missing') this.enter({ name: 'absent', key, lockId });
      else this.enter({ name: 'woken', outcome: answer });
    });
  }

  private tryOwnKey(key: string, lockId: LockId | undefined): void {
    const { cacheRequest } = this;
    const { cache, variants, found } = cacheRequest;
    const own = variants && !found && !this.hitForMiss ? ownVariantKey(cacheRequest, variants.names) : undefined;
    if (!variants || own === undefined || own === key) {
      this.enter({ name: 'miss', key, lockId });
      return;
    }
    findOwnVariant(cacheRequest, own, variants.names, (entry) => {
      if (entry && lockId !== undefined) cache.store.release({ lockId, outcome: 'retry' });
      this.enter(entry ? { name: 'found', entry } : { name: 'miss', key, lockId });
    });
  }

  private wake(outcome: LockOutcome): void {
    if (this.cacheRequest.isGone) return;
    this.waits++;
    this.outcome = outcome;
    if (this.waits > MOST_READS) this.enter({ name: 'miss', key: this.cacheRequest.plan.identity, lockId: undefined });
    else this.run();
  }

  private load(key: string, seen: number, found: Found): void {
    const { cache, plan } = this.cacheRequest;
    loadItem(cache, key, plan.key.resource, found, (item) => {
      if (typeof item === 'object') this.consider(key, item);
      // The store keeps a record that is unreadable for now, so this request passes it over as one that it has seen.
      else this.enter({ name: 'store', key, seen: item === 'unreadable' ? found.version : seen });
    });
  }

  private fetch(key: string, lockId: LockId | undefined): void {
    const { cacheRequest, stale, reason } = this;
    const { cache, request } = cacheRequest;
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
      const ask = isAsSent ? 'as-sent' : this.firstAsk();
      // A refresh fetches the body even if a HEAD caused it, since later requests will want that.
      const method = this.isRefresh && stale?.entry.head.body.kind !== 'none' ? 'GET' : request.method;
      const miss = {
        key,
        reason,
        stale,
        method,
        lockId,
        isRefresh: this.isRefresh,
        lookAgain: () => this.enter({ name: 'lost' }),
      };
      new Fetch(cacheRequest, miss, ask, new CacheWriter(cacheRequest, lockId, stale?.purgeSequence)).run();
    }
  }

  private firstAsk(): Ask {
    const { cache, plan, request } = this.cacheRequest;
    const ask = this.isRefresh ? askToFill(plan, request) : firstAsk(plan, request);
    return typeof ask === 'object' ? (cache.unsegmented.askFor(plan.identity) ?? ask) : ask;
  }

  private restart(): void {
    this.stale = undefined;
    if (++this.restarts <= MOST_RESTARTS) this.run();
    else this.enter({ name: 'miss', key: this.cacheRequest.plan.identity, lockId: undefined });
  }

  private readonly failEarly = (failure: Failure): void => {
    if (failure === OBJECT_LOST) this.enter({ name: 'lost' });
    else this.cacheRequest.client.fail(failure);
  };
}
