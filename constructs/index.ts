export {
  type AddressValue,
  type AlibabaCondition,
  allOf,
  anyOf,
  type ClientAddress,
  type Computed,
  type Condition,
  concat,
  type NumberValue,
  not,
  request,
  response,
  type StringValue,
  type Value,
  type When,
} from '../src/expression';
export type { Config } from '../src/model/config';
export { ConfigError, type Problem } from '../src/model/problem';
export { AccessRule } from './access-rule';
export { CacheRule } from './cache-rule';
export { Gateway } from './gateway';
export * from './generated/props';
export { OriginRule } from './origin-rule';
export { RedirectRule } from './redirect-rule';
export { RequestHeaderRule } from './request-header-rule';
export { ResponseHeaderRule } from './response-header-rule';
export { RewriteRule } from './rewrite-rule';
export { RuleSet } from './rule-set';
export { Service } from './service';
export { type SignUrlOptions, signUrl } from './sign-url';
export { Site } from './site';
export { StatusCodeTtl } from './status-code-ttl';
export { ThrottleRule } from './throttle-rule';
export { UrlSigning } from './url-signing';
export type { Deferred, Duration, Input, SegmentSize, Size, StatusTtls } from './values';
export { VirtualService } from './virtual-service';
