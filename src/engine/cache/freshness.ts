import type { Fields } from '../http/fields';
import { deltaMs, type OriginDirectives } from './directives';
import { parseHttpDate } from './http-date';

export interface Lifetime {
  readonly ttlMs: number;
  readonly source: 'cdn-cache-control' | 's-maxage' | 'max-age' | 'expires' | 'last-modified' | 'etag';
}

const LEAST_HEURISTIC_MS = 10_000;
const MOST_HEURISTIC_MS = 3_600_000;

function dateOf(fields: Fields, receivedAt: number): number {
  return parseHttpDate(fields.get('date'), receivedAt) ?? receivedAt;
}

/** The lifetime that the origin states (RFC 9111, 4.2.1). One that cannot be read is 0. */
export function explicitLifetime(
  fields: Fields,
  { directives, isTargeted }: OriginDirectives,
  receivedAt: number,
  ignoresZero: boolean,
): Lifetime | undefined {
  for (const name of ['s-maxage', 'max-age'] as const) {
    if (!directives.has(name)) continue;
    const ttlMs = deltaMs(directives.get(name)) ?? 0;
    if (ttlMs > 0 || !ignoresZero) return { ttlMs, source: isTargeted ? 'cdn-cache-control' : name };
  }
  const [expires] = fields.all('expires');
  if (isTargeted || expires === undefined) return undefined;
  const ttlMs = (parseHttpDate(expires, receivedAt) ?? 0) - dateOf(fields, receivedAt);
  return { ttlMs: Math.max(ttlMs, 0), source: 'expires' };
}

export function heuristicLifetime(fields: Fields, receivedAt: number): Lifetime | undefined {
  const modified = parseHttpDate(fields.get('last-modified'), receivedAt);
  if (modified === undefined) return fields.has('etag') ? { ttlMs: LEAST_HEURISTIC_MS, source: 'etag' } : undefined;
  const tenth = Math.floor((dateOf(fields, receivedAt) - modified) / 10_000) * 1000;
  return { ttlMs: Math.min(Math.max(tenth, LEAST_HEURISTIC_MS), MOST_HEURISTIC_MS), source: 'last-modified' };
}

/**
 * How old a response was when it arrived, by its Age and the time that it took, and so without the origin's clock. Of
 * several Ages the first counts; an invalid one does not.
 */
export function statedAgeMs(fields: Fields, requestedAt: number, receivedAt: number): number {
  const stated = deltaMs(fields.get('age')?.split(',', 1)[0]?.trim()) ?? 0;
  return stated + Math.max(receivedAt - requestedAt, 0);
}

/** How old a response was when it arrived, by its Age or its Date, whichever makes it older (RFC 9111, 4.2.3). */
export function initialAgeMs(fields: Fields, requestedAt: number, receivedAt: number): number {
  // Date is rounded down to a second, so up to one second of the difference is no age at all.
  const apparent = receivedAt - dateOf(fields, receivedAt) - 1000;
  return Math.max(apparent, statedAgeMs(fields, requestedAt, receivedAt));
}
