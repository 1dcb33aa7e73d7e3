import { API_HOST, pathUnder, SITE_HOST, type TtlRule, ttlRules } from './rules';
import type { Scenario } from './scenarios';

export interface Ask {
  readonly path: string;
  readonly range?: readonly [first: number, last: number];
  /** The rule that must show in the response. */
  readonly rule?: TtlRule;
}

export interface Workload {
  readonly headers: Readonly<Record<string, string>>;
  /** Asked in turn, over and over. */
  readonly asks: readonly Ask[];
  /** Every tenth request is for this path, with something new in place of `%s`. */
  readonly missPath: string | undefined;
  /** The share of requests that must reach the origin. */
  readonly originShare: number;
}

const BROWSER = {
  'User-Agent': 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0.0.0 Safari/537.36',
  Accept: '*/*',
  'Accept-Encoding': 'gzip, deflate, br, zstd',
  'Accept-Language': 'en-GB,en;q=0.9',
  Referer: `https://${SITE_HOST}/products/raw-denim-jacket`,
  Cookie: 'session=6f1c0d4e9b2a47c8a3e5d7f90b1c2d3e; consent=essential',
  'Sec-Fetch-Dest': 'script',
  'Sec-Fetch-Mode': 'no-cors',
  'Sec-Fetch-Site': 'same-origin',
  Connection: 'keep-alive',
};

const RANGE_BYTES = 64 * 2 ** 10;

/** A prime, so that steps of it visit a list all over and in no order. */
const STRIDE = 7919;

export function workloadOf({ traffic, objects, objectBytes }: Scenario, ruleCount: number): Workload {
  const rules = ttlRules(ruleCount);
  const objectAt = (index: number): Ask => {
    const rule = rules[(index * STRIDE) % rules.length] as TtlRule;
    return traffic === 'uncached' ? { path: `/v1/items/${index}` } : { path: pathUnder(rule, `object-${index}`), rule };
  };
  const count = traffic === 'ranges' ? (objects * objectBytes) / RANGE_BYTES : objects;
  const asks = Array.from({ length: count }, (_, index): Ask => {
    if (traffic !== 'ranges') return objectAt(index);
    const offset = ((index * STRIDE) % count) * RANGE_BYTES;
    const first = offset % objectBytes;
    return { ...objectAt(Math.floor(offset / objectBytes)), range: [first, first + RANGE_BYTES - 1] };
  });
  return {
    headers: { Host: traffic === 'uncached' ? API_HOST : SITE_HOST, ...BROWSER },
    asks,
    missPath: traffic === 'mixed' ? pathUnder(rules[0] as TtlRule, 'new-%s') : undefined,
    originShare: { hits: 0, ranges: 0, mixed: 0.1, uncached: 1 }[traffic],
  };
}

export function headersOf({ headers }: Workload, { range }: Ask): Record<string, string> {
  return range ? { ...headers, Range: `bytes=${range.join('-')}` } : headers;
}
