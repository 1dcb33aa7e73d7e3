export { browserCacheControl, setBrowserCacheControl } from './browser-ttl';
export { type ForwardReason, markCacheStatus, markDynamic } from './cache-status';
export { type CacheKey, type KeyPart, type KeyRecipe, keyText } from './key';
export { type CachePlan, type CachePolicy, compileCachePolicy } from './policy';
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
