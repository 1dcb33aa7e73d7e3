import type { CacheStatus, EdgeRequest } from '../../engine';
import {
  browserCacheControl,
  type CachePlan,
  type CacheSettings,
  type Candidate,
  givesLifetime,
  isAsset,
  isGuess,
  judge,
  setBrowserCacheControl,
  type Verdict,
} from '../../engine/cache';
import { cacheStatusMember } from '../../engine/cache/cache-status';
import { Fields } from '../../engine/http/fields';
import { type PreparedLines, prepareLines } from '../../engine/http/prepared-lines';
import { GONE, type PurgedAt, UNTOUCHED } from '../purge/purge-list';
import { type StoredHead, sourceUriOf } from './head';

/**
 * A stored response as one set of cache rules sees it: whether it may be used, until when, and with which headers. It
 * copies the parts of the head that a hit needs, so that a hit touches fewer objects.
 */
export class EntryView {
  readonly verdict: Verdict;
  readonly expiresAt: number;
  /** The sequence number of the latest purge before the response was requested. */
  readonly purgeSequence: number;
  /** The effect of the purges up to `checkedTo`. */
  purgedAt: PurgedAt = UNTOUCHED;
  checkedTo: number;
  /** Undefined until it has been inferred, for a head that records none. Null if it cannot be. */
  private form: string | undefined | null;
  /** Its lifetime is a guess that would not have been made for a request with Cookie. */
  private readonly isForCookieless: boolean;
  private readonly hasLifetime: boolean;
  private readonly receivedAt: number;
  private readonly initialAgeMs: number;
  /** A rule gives browsers a lifetime that counts from delivery, so they get neither Age nor the stored Date. */
  private readonly hidesAge: boolean;
  /** The client's header lines, but for Age, X-Cache and Cache-Status. */
  private readonly lines: readonly string[];
  private prepared: PreparedLines | undefined = undefined;

  constructor(
    private readonly head: StoredHead,
    readonly settings: CacheSettings,
    scheme: Candidate['scheme'],
  ) {
    const fields = new Fields([...head.lines]);
    const candidate = { ...head, method: 'GET', scheme, hasCookie: head.hasCookie ?? true, fields };
    const verdict = judge({ settings }, candidate);
    const cacheControl = browserCacheControl({ settings }, candidate, verdict);
    setBrowserCacheControl(fields, cacheControl);
    this.hidesAge = givesLifetime(cacheControl);
    this.initialAgeMs = (settings.profile === 'cdn' ? head.statedAgeMs : undefined) ?? head.initialAgeMs;
    this.verdict = verdict;
    this.expiresAt = verdict.store
      ? head.receivedAt + verdict.ttlMs - (verdict.countsInitialAge ? this.initialAgeMs : 0)
      : GONE;
    this.purgeSequence = this.checkedTo = head.epoch;
    this.form = head.form;
    this.isForCookieless = verdict.store && isGuess(verdict) && !isAsset(candidate);
    this.hasLifetime = verdict.store && verdict.ttlMs > 0;
    this.receivedAt = head.receivedAt;
    this.lines = fields.raw;
  }

  /** Whether a request that has found the response by its identity may be answered from it at all. */
  suits(plan: CachePlan, request: EdgeRequest): boolean {
    return !this.refusesCookieOf(request) && (this.form === plan.form || this.isForSameUrl(plan));
  }

  /**
   * Whether the request's Cookie rules this response out. Its lifetime is only a guess, and the origin may have a
   * personal page for this visitor.
   */
  refusesCookieOf(request: EdgeRequest): boolean {
    return this.isForCookieless && request.fields.has('cookie');
  }

  private isForSameUrl({ form, url, rewriting }: CachePlan): boolean {
    const { head } = this;
    if (head.form !== undefined) return (head.originUri ?? sourceUriOf(head)) === url.path + url.search;
    if (this.form === undefined) {
      this.form = rewriting ? (rewriting.inferForm(this.settings.key, sourceUriOf(head)) ?? null) : '';
    }
    return this.form === form;
  }

  /** A TTL of 0 is never fresh, whatever the clocks do. */
  isFresh(now: number): boolean {
    return now < this.expiresAt && this.purgedAt === UNTOUCHED && this.hasLifetime;
  }

  ageMs(now: number): number {
    return this.initialAgeMs + Math.max(now - this.receivedAt, 0);
  }

  clientFields(now: number, status: CacheStatus, parameters: string): Fields {
    this.prepared ??= prepareLines(this.lines);
    // `followEdgeTtl` must not give a whole new TTL to a copy that has outlived its own.
    if (this.hidesAge && (status !== 'STALE' || this.settings.browserTtl !== undefined)) {
      return new Fields(['X-Cache', status, 'Cache-Status', cacheStatusMember(parameters)], this.prepared);
    }
    const age = `${Math.floor(this.ageMs(now) / 1000)}`;
    return new Fields(['Age', age, 'X-Cache', status, 'Cache-Status', cacheStatusMember(parameters)], this.prepared);
  }
}
