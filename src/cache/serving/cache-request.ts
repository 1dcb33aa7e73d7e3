import type { EdgeRequest, RequestContext } from '../../engine';
import type { CachePlan } from '../../engine/cache';
import type { Flow, Origin, ResponseWriter } from '../../exchange';
import type { Variants } from '../items/cached';
import type { CacheEntry } from '../items/entry';
import type { WorkerCache } from './worker-cache';

/**
 * One request on its way through the cache. It passes the client's backpressure and disconnection on to whichever stage
 * is producing the response.
 */
export class CacheRequest implements Flow {
  /** The client has left or, for a refresh in the background, was never there. */
  isGone = false;
  /** The URL's list of Vary headers, if the look-up met one. */
  variants: Variants | undefined = undefined;
  /** The last entry that the look-up found for this request, whether or not it was of use. */
  found: CacheEntry | undefined = undefined;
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
    cacheRequest.variants = this.variants;
    cacheRequest.found = this.found;
    return cacheRequest;
  }
}
