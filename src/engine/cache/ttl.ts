import type { Fields } from '../http/fields';
import type { Directives, OriginDirectives } from './directives';
import { explicitLifetime, heuristicLifetime, type Lifetime } from './freshness';
import type { CacheSettings, TtlPolicy } from './settings';
import { allowsHeuristics, EDGE_TTL_STATUSES, isBrieflyKept } from './statuses';

export type TtlSource = Lifetime['source'] | 'edge-ttl' | 'status-code-ttl' | 'status-default' | 'no-cache';

export interface Ttl {
  /** With 0, every request validates it. */
  readonly ttlMs: number;
  readonly source: TtlSource;
}

export interface ReceivedHead {
  readonly status: number;
  readonly fields: Fields;
  readonly receivedAt: number;
}

const BRIEF_TTL: Ttl = { ttlMs: 1000, source: 'status-default' };

/** For a response to which neither a rule nor the origin gives a lifetime. */
function fallbackTtl({ profile }: CacheSettings, head: ReceivedHead, directives: Directives): Ttl | undefined {
  const { status, fields, receivedAt } = head;
  if (isBrieflyKept(profile, status)) return BRIEF_TTL;
  const isAllowed = allowsHeuristics(profile, status, directives.has('public'));
  return isAllowed ? heuristicLifetime(fields, receivedAt) : undefined;
}

/** Where a rule's TTL meets the origin's cache headers. */
export function ttlOf(
  settings: CacheSettings,
  policy: TtlPolicy,
  head: ReceivedHead,
  origin: OriginDirectives,
): Ttl | undefined {
  const { fields, status, receivedAt } = head;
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
  return stated ?? fallbackTtl(settings, head, origin.directives);
}
