import type { CachePlan } from './cache';
import type { Answer } from './http/message';
import type { EdgeRequest } from './request';
import type { RouteMatch } from './routing';
import type { OriginUrl } from './rules/rewrite';
import type { CompiledSite } from './site';
import type { ForwardPolicy, Upstream } from './upstream';

export interface Forward {
  readonly kind: 'forward';
  readonly upstream: Upstream;
  readonly policy: ForwardPolicy;
  /** After the route's rewrite and the site's. */
  readonly url: OriginUrl;
}

/** All that can be settled about a request before anything is sent or looked up. */
export interface Decision {
  readonly request: EdgeRequest;
  readonly site: CompiledSite | undefined;
  readonly route: RouteMatch | undefined;
  /** A route that matched, where the Site answered first. Only its response edits and its CORS apply. */
  readonly preempted?: RouteMatch;
  readonly action: Answer | Forward;
  /** There when a Site's request is forwarded, be it cached, BYPASS or DYNAMIC. */
  readonly cache: CachePlan | undefined;
}
