export { browserCacheControl, setBrowserCacheControl } from './browser-ttl';
export { cacheStatusMember, type ForwardReason, markCacheStatus, markDynamic } from './cache-status';
export { type Demands, demandsOf } from './client-demands';
export { parseDirectives } from './directives';
export {
  type Ask,
  askFor,
  firstAsk,
  type Judged,
  markFetched,
  markPassage,
  type Passage,
  passageOf,
} from './forwarded';
export { initialAgeMs } from './freshness';
export { parseHttpDate } from './http-date';
export { type CacheKey, type KeyPart, type KeyRecipe, keyText } from './key';
export { type CachePlan, type CachePolicy, compileCachePolicy } from './policy';
export { contentRange, lengthIfExact, parseRange, type Span, segmentAt, spansOf } from './range';
export type { CacheSettings, Eligibility } from './settings';
export {
  type Candidate,
  candidateOf,
  judge,
  type Refusal,
  type RefusalReason,
  type Storable,
  type TtlSource,
  type Verdict,
} from './verdict';
