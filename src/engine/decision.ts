import type { CachePlan } from './cache';
import type { GrpcWebCall } from './http/grpc-web';
import type { Answer, OriginUrl } from './http/message';
import type { Filters, PendingGate } from './phases';
import type { EdgeRequest } from './request';
import type { RouteMatch } from './routing';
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
  /** There for a gRPC-Web request to a Gateway server that translates those. */
  readonly grpcWeb: GrpcWebCall | undefined;
  /** To be passed, in their order, before the action is carried out. One of them may answer in its place. */
  readonly gates: readonly PendingGate[];
  readonly action: Answer | Forward;
  readonly originFilters: Filters;
  readonly clientFilters: Filters;
  /** There when a Site's request is forwarded, be it cached, BYPASS or DYNAMIC. */
  readonly cache: CachePlan | undefined;
}
