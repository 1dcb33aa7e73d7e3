import type { Fields } from '../http/fields';
import type { Candidate } from './candidate';
import { originDirectives } from './directives';
import type { CachePlan } from './policy';
import { privacyOf, type Verdict } from './verdict';

/** Redirects that are meant to change, such as one to a login page. */
const TEMPORARY = new Set([302, 303, 307]);

function maxAge(ttlMs: number): string {
  return `max-age=${Math.floor(ttlMs / 1000)}`;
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
  if (browserTtl !== undefined && status < 400 && (verdict.store || !TEMPORARY.has(status))) return maxAge(browserTtl);
  if (!followEdgeTtl) return undefined;
  if (verdict.store) return maxAge(verdict.ttlMs);
  return verdict.reason === 'zero-ttl' ? maxAge(0) : undefined;
}

export function setBrowserCacheControl(fields: Fields, value: string | undefined): void {
  if (value === undefined) return;
  fields.set('Cache-Control', value);
  fields.remove('expires');
  fields.remove('pragma');
}
