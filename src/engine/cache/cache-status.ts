import type { Fields } from '../http/fields';
import type { CacheStatus } from '../http/message';

/** Why a request went to the origin, in the words of RFC 9211. */
export type ForwardReason = 'bypass' | 'method' | 'uri-miss' | 'vary-miss' | 'request' | 'stale' | 'partial';

/** This cache's member of Cache-Status. */
export function cacheStatusMember(parameters: string): string {
  return `Selvedge; ${parameters}`;
}

/** Replaces an upstream cache's X-Cache, and follows its member of Cache-Status (RFC 9211). */
export function markCacheStatus(fields: Fields, status: CacheStatus, parameters: string): void {
  fields.set('X-Cache', status);
  fields.add('Cache-Status', cacheStatusMember(parameters));
}

/** For an answer that the edge makes itself: neither a hit nor forwarded. */
export function markDynamic(fields: Fields): void {
  markCacheStatus(fields, 'DYNAMIC', 'detail=edge');
}
