export { forCaller, upstreamFailure } from './answer';
export type { Decision, Forward } from './decision';
export { editClientResponse, editOriginResponse, markOwnAnswer, mayEditHeader, originRequestOf } from './edits';
export { compile, compileInSteps, type Engine } from './engine';
export { BARE_ENVIRONMENT, type Environment, type Geography } from './environment';
export { Fields } from './http/fields';
export {
  type Answer,
  type CacheStatus,
  type Connection,
  type OriginRequest,
  Progress,
  type RequestHead,
} from './http/message';
export type { EdgeRequest, RuleIdentity } from './request';
export type { CompiledSite } from './site';
