import type { CacheStatus } from '../../engine';
import type { Traffic } from '../browser/messages';

/** A hit is a response whose body came from the cache. */
const SORTS: Readonly<Record<CacheStatus, keyof Traffic>> = {
  HIT: 'hits',
  STALE: 'hits',
  REVALIDATED: 'hits',
  MISS: 'misses',
  EXPIRED: 'misses',
  BYPASS: 'uncached',
  DYNAMIC: 'uncached',
};

export function trafficOf(counts: readonly { readonly cache: string; readonly count: number }[]): Traffic {
  const traffic = { hits: 0, misses: 0, uncached: 0 };
  for (const { cache, count } of counts) traffic[SORTS[cache as CacheStatus]] += count;
  return traffic;
}
