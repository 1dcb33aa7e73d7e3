import { type CacheKey, keyText, type Storable, type TtlSource } from '../../engine/cache';
import { fromWire } from '../../engine/routing';
import { RULE_TRAITS } from '../kinds';
import type { Outcome } from '../simulation/outcome';
import { REFUSALS, ruleName } from '../wording';
import type { Explanation } from './explanation';

type CacheTrace = Explanation['cache'];

const SOURCES: Readonly<Record<Exclude<TtlSource, 'edge-ttl' | 'status-code-ttl'>, string>> = {
  'cdn-cache-control': "the origin's CDN-Cache-Control",
  's-maxage': "the origin's s-maxage",
  'max-age': "the origin's max-age",
  expires: "the origin's Expires",
  'last-modified': "a tenth of the time since the origin's Last-Modified",
  etag: 'the default for a response with only an ETag',
  'status-default': 'the default for this status',
  'no-cache': "the origin's no-cache",
};

function sourceOf({ rule, source }: Storable): string {
  return rule ? `${RULE_TRAITS[rule.kind].noun} ${ruleName(rule)}` : SOURCES[source as keyof typeof SOURCES];
}

function keyOf(key: CacheKey): Pick<CacheTrace, 'key' | 'keyParts'> {
  const parts = [{ name: 'url', text: keyText({ ...key, parts: [] }) }, ...key.parts];
  return { key: fromWire(keyText(key)), keyParts: parts.map(({ name, text }) => ({ name, text: fromWire(text) })) };
}

export function explainCache({ decision: { cache }, fetch, cacheStatus }: Outcome): CacheTrace {
  const verdict = fetch?.verdict;
  const common = {
    status: cacheStatus as CacheTrace['status'],
    ...(cache ? keyOf(cache.key) : { keyParts: [] }),
    rewrittenTo: cache?.isSetApart ? cache.url.path + cache.url.search : undefined,
    stored: false,
    ttlSeconds: 0,
  };
  if (!fetch) return { ...common, reason: 'answered', detail: 'the edge answers by itself' };
  if (!verdict) return { ...common, reason: 'no-site', detail: 'only a Site caches, and this host has none' };
  if (!verdict.store) return { ...common, reason: verdict.reason, detail: REFUSALS[verdict.reason] };
  return {
    ...common,
    stored: true,
    ttlSeconds: verdict.ttlMs / 1000,
    reason: verdict.source,
    rule: verdict.rule && ruleName(verdict.rule),
    detail: `from ${sourceOf(verdict)}`,
    staleWhileRevalidateSeconds: verdict.staleWhileRevalidateMs / 1000 || undefined,
    staleIfErrorSeconds: verdict.staleIfErrorMs / 1000 || undefined,
  };
}
