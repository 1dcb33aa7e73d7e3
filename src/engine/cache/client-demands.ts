import type { EdgeRequest } from '../request';
import { deltaMs, parseDirectives } from './directives';
import type { CacheSettings } from './settings';

/** A request's Cache-Control (RFC 9111, 5.2.1). */
export interface Demands {
  readonly noStore: boolean;
  readonly onlyIfCached: boolean;
  /** An object must be younger than this. `no-cache` is 0. */
  readonly maxAgeMs: number;
  readonly minFreshMs: number;
  readonly maxStaleMs: number;
}

/** Undefined if the client demands nothing, or is not listened to. */
export function demandsOf({ fields }: EdgeRequest, settings: CacheSettings): Demands | undefined {
  if (!settings.honorClientCacheControl) return undefined;
  const value = fields.get('cache-control') ?? (fields.tokens('pragma').includes('no-cache') ? 'no-cache' : undefined);
  if (value === undefined) return undefined;
  const directives = parseDirectives(value);
  const maxStale = directives.get('max-stale');
  return {
    noStore: directives.has('no-store'),
    onlyIfCached: directives.has('only-if-cached'),
    maxAgeMs: directives.has('no-cache') ? 0 : (deltaMs(directives.get('max-age')) ?? Number.POSITIVE_INFINITY),
    minFreshMs: deltaMs(directives.get('min-fresh')) ?? 0,
    maxStaleMs: maxStale === '' ? Number.POSITIVE_INFINITY : (deltaMs(maxStale) ?? 0),
  };
}
