import type { EdgeRequest, RequestContext } from '../../engine';
import type { CachePlan } from '../../engine/cache';
import type { Flow, Origin, ResponseWriter } from '../../exchange';
import type { WorkerCache } from './worker-cache';

/**
 * One request on its way through the cache. It passes the client's backpressure and disconnection on to whichever stage
 * is producing the response.
 */
export class CacheRequest implements Flow {
  /** The client has left or, for a refresh in the background, was never there. */
  isGone = false;
  private producer: Flow | undefined = undefined;

  constructor(
    readonly cache: WorkerCache,
    readonly plan: CachePlan,
    readonly request: EdgeRequest,
    readonly origin: Origin,
    readonly client: ResponseWriter,
    readonly ctx: RequestContext,
  ) {}

  /** Makes `producer` the stage that hears when the client can take more, or has left. */
  follow(producer: Flow): void {
    this.producer = producer;
    if (this.isGone) producer.cancel();
  }

  resume(): void {
    this.producer?.resume();
  }

  cancel(): void {
    this.isGone = true;
    this.producer?.cancel();
  }

  /** A copy of the request that has no client, for a refresh in the background. */
  inBackground(): CacheRequest {
    const cacheRequest = new CacheRequest(this.cache, this.plan, this.request, this.origin, this.client, this.ctx);
    cacheRequest.isGone = true;
    return cacheRequest;
  }
}
