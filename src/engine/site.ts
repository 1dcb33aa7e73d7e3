import type { RuleSource } from '../model/rule-sources';
import type { Site } from '../model/site';
import { type CachePolicy, compileCachePolicy } from './cache';
import type { Fields } from './http/fields';
import { type RuleList, SiteScope } from './matching/rule-list';
import type { EdgeRequest } from './request';
import type { Routing } from './routing';
import { type AccessAction, prepareAccess } from './rules/access';
import { compileRequestHeaders, compileResponseHeaders, type ResponseEditor } from './rules/headers';
import { compileOrigin } from './rules/origin';
import { prepareRedirect, type RedirectAction } from './rules/redirect';
import { prepareRewrite, type RewriteAction } from './rules/rewrite';
import { compileSigning, type Signing } from './rules/signing';
import { type Pace, prepareThrottle } from './rules/throttle';
import type { Upstream } from './upstream';

/** A site and its rule sets, ready for requests. */
export interface CompiledSite {
  readonly name: string;
  readonly spec: Site;
  readonly sources: readonly RuleSource[];
  /** The enabled rules of each kind, in the order in which they run. */
  readonly declared: SiteScope['declared'];
  readonly access: RuleList<AccessAction>;
  readonly signing: Signing | undefined;
  readonly redirects: RuleList<RedirectAction>;
  readonly originRules: RuleList<Upstream>;
  readonly origin: Upstream | undefined;
  readonly cache: CachePolicy;
  readonly rewrites: RuleList<RewriteAction>;
  readonly editRequest: (fields: Fields, request: EdgeRequest) => void;
  /** The names, in lower case, that `editRequest` can touch. */
  readonly editedRequestHeaders: ReadonlySet<string>;
  readonly editResponse: Record<'origin' | 'client', ResponseEditor>;
  readonly throttles: RuleList<Pace>;
}

export function compileSite(name: string, spec: Site, sources: readonly RuleSource[], routing: Routing): CompiledSite {
  const scope = new SiteScope(name, spec, sources);
  const requestEdits = sources.flatMap(({ holder }) => holder.requestHeaderRules ?? []).flatMap((rule) => rule.headers);
  return {
    name,
    spec,
    sources,
    declared: scope.declared,
    access: scope.rules('accessRules', prepareAccess),
    signing: compileSigning(scope),
    redirects: scope.rules('redirectRules', prepareRedirect),
    originRules: scope.rules('originRules', ({ origin }) => compileOrigin(origin, routing)),
    origin: spec.origin === undefined ? undefined : compileOrigin(spec.origin, routing),
    cache: compileCachePolicy(scope),
    rewrites: scope.rules('rewriteRules', prepareRewrite),
    editRequest: compileRequestHeaders(scope),
    editedRequestHeaders: new Set(requestEdits.map(({ name }) => name.toLowerCase())),
    editResponse: compileResponseHeaders(scope),
    throttles: scope.rules('throttleRules', prepareThrottle),
  };
}
