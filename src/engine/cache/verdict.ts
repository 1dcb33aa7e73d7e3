import { LIMITS } from '../../model/limits';
import type { Fields } from '../fields';
import type { EdgeRequest, RuleIdentity } from '../request';
import { contradicts } from './deception';
import { type Directives, deltaMs, type OriginDirectives, originDirectives } from './directives';
import { explicitLifetime, heuristicLifetime, type Lifetime } from './freshness';
import type { CachePlan } from './policy';
import type { CacheSettings, TtlPolicy } from './settings';

/** A response, with what counts of the request that it answered. */
export interface Candidate {
  readonly method: string;
  readonly extension: string;
  /** The client sent Authorization. */
  readonly authorized: boolean;
  readonly status: number;
  readonly fields: Fields;
  /** It came with Set-Cookie, whether or not `fields` still has that. */
  readonly setsCookie: boolean;
  readonly receivedAt: number;
}

export type TtlSource = Lifetime['source'] | 'edge-ttl' | 'status-code-ttl' | 'status-default' | 'no-cache';

export interface Storable {
  readonly store: true;
  /** With 0, every request validates it. */
  readonly ttlMs: number;
  readonly source: TtlSource;
  /** The rule that gave the TTL, if one did. */
  readonly rule: RuleIdentity | undefined;
  /** The origin's lifetimes include the time spent in other caches. The edge's own start on arrival. */
  readonly countsInitialAge: boolean;
  readonly staleWhileRevalidateMs: number;
  readonly staleIfErrorMs: number;
  /** The origin forbids serving it stale, whatever a client would accept. */
  readonly mustRevalidate: boolean;
}

export type RefusalReason =
  | 'method'
  | 'bypass'
  | 'dynamic'
  | 'status'
  | 'private'
  | 'set-cookie'
  | 'authorization'
  | 'vary-star'
  | 'event-stream'
  | 'deception'
  | 'no-store'
  | 'no-cache'
  | 'zero-ttl'
  | 'no-lifetime';

export interface Refusal {
  readonly store: false;
  readonly reason: RefusalReason;
}

export type Verdict = Storable | Refusal;

type Ttl = Pick<Storable, 'ttlMs' | 'source'>;

const EDGE_TTL_STATUSES: ReadonlySet<number> = new Set([200, 203, 206, 300, 301, 308, 410]);
const BRIEFLY_KEPT = new Set([204, 305, 404, 405, 414, 424, 429, 500, 501, 502, 503, 504]);
const KEPT_ON_REQUEST = new Set([302, 307, 403]);
const BRIEF_TTL: Ttl = { ttlMs: 1000, source: 'status-default' };
/** RFC 9110, 15.1. */
const HEURISTICALLY_CACHEABLE = new Set([...EDGE_TTL_STATUSES, 204, 404, 405, 414, 501]);
/** These answer one request's conditions or Range, and say nothing of the resource. */
const NEVER_STORED = new Set([304, 412, 416]);

function isDefinedByRfc9110(status: number): boolean {
  return /^(20[0-6]|30[0-578]|40\d|41[0-7]|42[126]|50[0-5])$/.test(String(status));
}

export function candidateOf(
  request: EdgeRequest,
  status: number,
  fields: Fields,
  receivedAt = request.time,
): Candidate {
  const { method, extension } = request;
  const authorized = request.fields.has('authorization');
  return { method, extension, authorized, status, fields, setsCookie: fields.has('set-cookie'), receivedAt };
}

/** Why a response is for one client alone, if it is. No rule overrides this. */
export function privacyOf(
  settings: CacheSettings,
  { setsCookie, authorized }: Candidate,
  { directives, isPrivate }: OriginDirectives,
): RefusalReason | undefined {
  if (isPrivate) return 'private';
  if (setsCookie && !settings.stripsSetCookie) return 'set-cookie';
  const isShared = directives.has('public') || directives.has('s-maxage') || directives.has('must-revalidate');
  return authorized && !isShared ? 'authorization' : undefined;
}

function unfitness(settings: CacheSettings, { fields, extension }: Candidate): RefusalReason | undefined {
  if (fields.tokens('vary').includes('*')) return 'vary-star';
  const type = fields.get('content-type');
  if (type?.toLowerCase().startsWith('text/event-stream')) return 'event-stream';
  return settings.key.deceptionDefense && contradicts(extension, type) ? 'deception' : undefined;
}

function profileAllows({ profile }: CacheSettings, status: number): boolean {
  return (
    profile === 'rfc9111' || EDGE_TTL_STATUSES.has(status) || BRIEFLY_KEPT.has(status) || KEPT_ON_REQUEST.has(status)
  );
}

/** For a response to which neither a rule nor the origin gives a lifetime. */
function fallbackTtl({ profile }: CacheSettings, candidate: Candidate, directives: Directives): Ttl | undefined {
  const { status, fields, receivedAt } = candidate;
  if (profile === 'cdn' && BRIEFLY_KEPT.has(status)) return BRIEF_TTL;
  const isAllowed =
    profile === 'cdn' ? EDGE_TTL_STATUSES.has(status) : HEURISTICALLY_CACHEABLE.has(status) || directives.has('public');
  return isAllowed ? heuristicLifetime(fields, receivedAt) : undefined;
}

function ttlOf(
  settings: CacheSettings,
  policy: TtlPolicy,
  candidate: Candidate,
  origin: OriginDirectives,
): Ttl | undefined {
  const { fields, status, receivedAt } = candidate;
  const stated = explicitLifetime(fields, origin, receivedAt, policy.ignoreOriginNoCache);
  const isStatusRule = policy !== settings.edge;
  const ruled = isStatusRule || EDGE_TTL_STATUSES.has(status) ? policy.ttlMs : undefined;
  const overrides = ruled !== undefined && !(policy.honorOriginTtl && stated);

  if (!policy.ignoreOriginNoCache && !(overrides && ruled === 0)) {
    const hasDirective = stated !== undefined && stated.source !== 'expires';
    // RFC 9111 gives Pragma no meaning in a response; CDNs let it beat all but a lifetime in Cache-Control.
    const heedsPragma = !origin.isTargeted && (overrides || (settings.profile === 'cdn' && !hasDirective));
    if (origin.directives.get('no-cache') === '' || (heedsPragma && fields.tokens('pragma').includes('no-cache'))) {
      return { ttlMs: 0, source: 'no-cache' };
    }
    if (hasDirective && stated.ttlMs === 0) return stated;
  }
  if (overrides) return { ttlMs: ruled, source: isStatusRule ? 'status-code-ttl' : 'edge-ttl' };
  return stated ?? fallbackTtl(settings, candidate, origin.directives);
}

function storable(settings: CacheSettings, policy: TtlPolicy, ttl: Ttl, directives: Directives): Storable {
  const isRuled = ttl.source === 'edge-ttl' || ttl.source === 'status-code-ttl';
  const alwaysValidates = ttl.source === 'no-cache' || (ttl.ttlMs === 0 && policy.forceRevalidation);
  const mustRevalidate = alwaysValidates || directives.has('must-revalidate') || directives.has('proxy-revalidate');
  // s-maxage forbids serving stale only where nothing allows it in so many words, as these windows do (RFC 5861).
  const window = (ruled: number | undefined, name: string): number =>
    mustRevalidate ? 0 : (ruled ?? deltaMs(directives.get(name)) ?? 0);
  return {
    store: true,
    ttlMs: Math.min(ttl.ttlMs, LIMITS.ttlMilliseconds),
    source: ttl.source,
    rule: isRuled ? policy.rule : undefined,
    countsInitialAge: !isRuled && ttl.source !== 'status-default',
    staleWhileRevalidateMs: window(settings.staleWhileRevalidateMs, 'stale-while-revalidate'),
    staleIfErrorMs: window(settings.staleIfErrorMs, 'stale-if-error'),
    mustRevalidate: mustRevalidate || directives.has('s-maxage'),
  };
}

function refusal(reason: RefusalReason): Refusal {
  return { store: false, reason };
}

/** Whether a response is stored and for how long. A stored one is judged again under each new set of rules. */
export function judge({ settings }: Pick<CachePlan, 'settings'>, candidate: Candidate): Verdict {
  const { method, status, fields } = candidate;
  if (method !== 'GET' && method !== 'HEAD') return refusal('method');
  const statusRule = settings.statusTtl(status);
  if (settings.eligibility === 'bypass') return refusal('bypass');
  if (settings.eligibility === 'dynamic' && !statusRule) return refusal('dynamic');
  if (NEVER_STORED.has(status) || status > 599) return refusal('status');

  const origin = originDirectives(fields);
  const { directives } = origin;
  const forbidden = privacyOf(settings, candidate, origin) ?? unfitness(settings, candidate);
  if (forbidden) return refusal(forbidden);
  if (!statusRule && !profileAllows(settings, status)) return refusal('status');

  const policy = statusRule ?? settings.edge;
  if (directives.has('must-understand')) {
    if (!isDefinedByRfc9110(status)) return refusal('status');
  } else if (directives.has('no-store') && !policy.ignoreOriginNoCache) return refusal('no-store');

  const ttl = ttlOf(settings, policy, candidate, origin);
  if (!ttl) return refusal('no-lifetime');
  const verdict = storable(settings, policy, ttl, directives);
  if (ttl.ttlMs > 0 || policy.forceRevalidation) return verdict;

  // What the origin makes stale from the start is still worth keeping if it can be validated, or served stale.
  const isUsable =
    fields.has('etag') || fields.has('last-modified') || verdict.staleWhileRevalidateMs + verdict.staleIfErrorMs > 0;
  if (isUsable && !verdict.rule) return verdict;
  return refusal(ttl.source === 'no-cache' ? 'no-cache' : 'zero-ttl');
}
