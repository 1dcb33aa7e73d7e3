import type { CacheProfile } from './settings';

export const EDGE_TTL_STATUSES: ReadonlySet<number> = new Set([200, 203, 206, 300, 301, 308, 410]);
/** These answer one request's conditions or Range, and say nothing of the resource. */
export const OF_ONE_REQUEST: ReadonlySet<number> = new Set([304, 412, 416]);
const BRIEFLY_KEPT = new Set([204, 305, 404, 405, 414, 424, 429, 500, 501, 502, 503, 504]);
const KEPT_ON_REQUEST = new Set([302, 307, 403]);
/** RFC 9110, 15.1. */
const HEURISTICALLY_CACHEABLE = new Set([...EDGE_TTL_STATUSES, 204, 404, 405, 414, 501]);

export function isDefinedByRfc9110(status: number): boolean {
  return /^(20[0-6]|30[0-578]|40\d|41[0-7]|42[126]|50[0-5])$/.test(String(status));
}

export function profileAllows(profile: CacheProfile, status: number): boolean {
  return (
    profile === 'rfc9111' || EDGE_TTL_STATUSES.has(status) || BRIEFLY_KEPT.has(status) || KEPT_ON_REQUEST.has(status)
  );
}

export function isBrieflyKept(profile: CacheProfile, status: number): boolean {
  return profile === 'cdn' && BRIEFLY_KEPT.has(status);
}

export function allowsHeuristics(profile: CacheProfile, status: number, isPublic: boolean): boolean {
  return profile === 'cdn' ? EDGE_TTL_STATUSES.has(status) : HEURISTICALLY_CACHEABLE.has(status) || isPublic;
}
