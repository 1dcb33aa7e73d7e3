import type { Fields } from '../http/fields';
import type { Candidate } from './candidate';
import { originDirectives, parseDirectives } from './directives';
import type { CachePlan } from './policy';
import { privacyOf, type Verdict } from './verdict';

/** Redirects that are meant to change, such as one to a login page. */
const TEMPORARY = new Set([302, 303, 307]);

/** A rule chooses the lifetime. That the bytes never change within it (RFC 8246) is still the origin's to say. */
function maxAge(ttlMs: number, fields: Fields): string {
  const seconds = Math.floor(ttlMs / 1000);
  const isImmutable = seconds > 0 && parseDirectives(fields.get('cache-control')).has('immutable');
  return `max-age=${seconds}${isImmutable ? ', immutable' : ''}`;
}

/** The Cache-Control that the client gets in place of the origin's, if a rule asks for one. */
export function browserCacheControl(
  { settings }: Pick<CachePlan, 'settings'>,
  candidate: Candidate,
  verdict: Verdict,
): string | undefined {
  const { browserTtl } = settings;
  const { method, status, fields } = candidate;
  const { followEdgeTtl, ignoreOriginNoCache } = settings.statusTtl(status) ?? settings.edge;
  if ((browserTtl === undefined && !followEdgeTtl) || (method !== 'GET' && method !== 'HEAD')) return undefined;

  if (!verdict.store) {
    const origin = originDirectives(fields);
    const isPersonal = candidate.setsCookie || privacyOf(settings, candidate, origin) || verdict.reason === 'deception';
    // `no-cache` allows nothing new, unless it takes the place of `private`.
    const isPrivate = browserTtl === 'no-cache' ? origin.isPrivate : isPersonal;
    if (isPrivate || (origin.directives.has('no-store') && !ignoreOriginNoCache)) return undefined;
  }
  if (browserTtl === 'no-cache') return browserTtl;
  if (browserTtl !== undefined && status < 400 && (verdict.store || !TEMPORARY.has(status)))
    return maxAge(browserTtl, fields);
  if (!followEdgeTtl) return undefined;
  if (verdict.store) return maxAge(verdict.ttlMs, fields);
  return verdict.reason === 'zero-ttl' ? maxAge(0, fields) : undefined;
}

/** Whether a result of `browserCacheControl` lets a browser keep the response for some time. */
export function givesLifetime(value: string | undefined): boolean {
  return value !== undefined && value !== 'no-cache' && value !== 'max-age=0';
}

/**
 * A browser takes both Age and the time since Date off a lifetime (RFC 9111, 4.2.3). A rule's lifetime counts from
 * delivery, so both headers go, and the listener dates the response as it sends it.
 */
export function setBrowserCacheControl(fields: Fields, value: string | undefined): void {
  if (value === undefined) return;
  fields.set('Cache-Control', value);
  fields.remove('expires');
  fields.remove('pragma');
  if (!givesLifetime(value)) return;
  fields.remove('age');
  fields.remove('date');
}
