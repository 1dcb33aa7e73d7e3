import type { Site } from '../../src/model/site';

export const SITE_HOST = 'shop.example.com';
export const API_HOST = 'api.example.com';
export const EDGE_TTL_SECONDS = 86_400;

/** Caches what it matches, and tells browsers a lifetime of its own, by which a response shows its rule. */
export interface TtlRule {
  readonly by: 'prefix' | 'extension';
  readonly value: string;
  readonly browserSeconds: number;
}

/** Every server also denies /admin/, redirects /old/, bypasses /cart/ and sets X-Frame-Options. */
const FIXED_RULES = 4;

/** The rules that bring a site to `count` in all. */
export function ttlRules(count: number): TtlRule[] {
  return Array.from({ length: count - FIXED_RULES }, (_, index) => ({
    ...(index % 2 === 0 ? { by: 'prefix', value: `/section-${index}/` } : { by: 'extension', value: `e${index}` }),
    browserSeconds: 1000 + index,
  }));
}

/** A path that only this rule matches. */
export function pathUnder({ by, value }: TtlRule, name: string): string {
  return by === 'prefix' ? `${value}${name}.js` : `/assets/${name}.${value}`;
}

const under = (prefix: string): string => `starts_with(http.request.uri.path, "${prefix}")`;

export function siteWith(count: number, origin: string): Site {
  const cached = ttlRules(count).map(({ by, value, browserSeconds }, index) => ({
    name: `ttl-${index}`,
    when: by === 'prefix' ? under(value) : `http.request.uri.path.extension eq "${value}"`,
    edgeTtl: EDGE_TTL_SECONDS,
    browserTtl: browserSeconds,
  }));
  return {
    hosts: [SITE_HOST],
    origin,
    accessRules: [{ name: 'admin', when: under('/admin/'), action: 'deny' }],
    redirectRules: [{ name: 'old', when: under('/old/'), to: '/new', status: 301 }],
    cacheRules: [{ name: 'cart', when: under('/cart/'), cache: false }, ...cached],
    responseHeaderRules: [{ name: 'frames', headers: [{ op: 'set', name: 'X-Frame-Options', value: 'DENY' }] }],
  };
}
