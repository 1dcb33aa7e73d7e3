import type { CacheStatus } from '../../engine';
import type { Demands, ForwardReason } from '../../engine/cache';
import type { CacheEntry } from '../items/entry';
import type { EntryView } from '../items/view';
import { UNTOUCHED } from '../purge/purge-list';
import type { LockOutcome } from '../store/protocol';

/** A stored response that a request could be answered from. */
export interface Match {
  readonly entry: CacheEntry;
  readonly view: EntryView;
  /** When it went stale, or will: by its TTL or by a soft purge. */
  readonly staleAt: number;
  /** The last purge that it has been checked against. */
  readonly purgeSequence: number;
  /** Whether all the bytes that the request needs are stored or arriving. */
  readonly isCovered: boolean;
}

/** The facts about a request that decide whether it may reuse a stored response. */
interface ReuseContext {
  readonly arrivedAt: number;
  readonly demands: Demands | undefined;
  /** How the last fetch that it waited for ended, if it has waited. */
  readonly outcome: LockOutcome | undefined;
  readonly reason: ForwardReason;
}

export interface Reuse {
  readonly status: CacheStatus;
  /** For Cache-Status. */
  readonly parameters: string;
  readonly needsRefresh?: boolean;
}

export function isWithin(match: Match, window: 'staleWhileRevalidateMs' | 'staleIfErrorMs', now: number): boolean {
  const { verdict } = match.view;
  return match.isCovered && verdict.store && verdict[window] > 0 && now < match.staleAt + verdict[window];
}

/** Whether stale-if-error lets this copy answer in place of a failed fetch. A stored 5xx never does. */
export function beatsError(match: Match, now: number): boolean {
  return match.entry.status < 500 && isWithin(match, 'staleIfErrorMs', now);
}

/** The `ttl` parameter of Cache-Status. It is 0 or less for a stale response. */
export function ttlParameter(staleAt: number, now: number): string {
  return `ttl=${Math.ceil((staleAt - now) / 1000)}`;
}

function isAcceptable({ entry, view, staleAt, isCovered }: Match, context: ReuseContext, now: number): boolean {
  const { demands } = context;
  const { verdict, purgedAt } = view;
  if (!verdict.store) return false;
  // A response that came while the request was waiting for it is as new as one of its own would be.
  const isAwaited = context.outcome !== undefined && entry.head.receivedAt >= context.arrivedAt;
  if (isAwaited && verdict.ttlMs > 0 && purgedAt === UNTOUCHED) return true;
  if (!demands) return view.isFresh(now);
  if (view.ageMs(now) >= demands.maxAgeMs || (demands.onlyIfCached && !isCovered)) return false;
  const mayBeStale = demands.maxStaleMs > 0 && !verdict.mustRevalidate && now < staleAt + demands.maxStaleMs;
  return mayBeStale || view.isFresh(now + demands.minFreshMs);
}

/** How a match answers a request (RFC 9111, 4; RFC 5861). Undefined if it must be validated first. */
export function reuseOf(match: Match, context: ReuseContext, now: number): Reuse | undefined {
  const { demands, outcome } = context;
  const isStale = !match.view.isFresh(now);
  const hit = `hit; ${ttlParameter(match.staleAt, now)}`;
  if (isAcceptable(match, context, now)) {
    if (!match.isCovered) return { status: 'MISS', parameters: 'fwd=partial' };
    if (outcome) return { status: 'HIT', parameters: `fwd=${context.reason}; collapsed` };
    return { status: isStale ? 'STALE' : 'HIT', parameters: hit };
  }
  if (outcome === 'failed' && beatsError(match, now)) return { status: 'STALE', parameters: 'fwd=stale; collapsed' };
  const wantsFresh = demands && (demands.maxAgeMs !== Number.POSITIVE_INFINITY || demands.minFreshMs > 0);
  if (wantsFresh || !isWithin(match, 'staleWhileRevalidateMs', now)) return undefined;
  return { status: 'STALE', parameters: hit, needsRefresh: true };
}
