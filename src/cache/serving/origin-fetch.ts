import type { Fields, OriginRequest } from '../../engine';
import type { EndpointAffinity, Failure, Flow, Receiver } from '../../exchange';
import type { LockId, StoreProtocol } from '../store/protocol';
import type { CacheRequest } from './cache-request';

const CHECK_EVERY_MS = 1000;
/** The grace is long enough for a client that has timed out to ask again, and find the fetch still under way. */
const UNWANTED_CHECKS = 3;

/**
 * Watches a fetch whose client has left before the origin answered. Calls `giveUp` once no request in any worker has
 * waited on its lock for a few seconds. Returns the function that ends the watch.
 */
function giveUpAfterGrace(store: StoreProtocol, lockId: LockId, giveUp: () => void): () => void {
  let unwanted = 0;
  let isOver = false;
  const timer = setTimeout(() => {
    store.isAwaited({ lockId }, (isAwaited) => {
      if (isOver) return;
      unwanted = isAwaited ? 0 : unwanted + 1;
      if (unwanted < UNWANTED_CHECKS) timer.refresh();
      else giveUp();
    });
  }, CHECK_EVERY_MS).unref();
  return () => {
    isOver = true;
    clearTimeout(timer);
  };
}

export type BodyReceiver = Pick<Receiver, 'write' | 'end' | 'fail'>;

const IGNORED: BodyReceiver = { write: () => true, end: () => {}, fail: () => {} };
const NOT_SENT: Flow = { resume: () => {}, cancel: () => {} };

/**
 * One request from the cache to the origin. After `run`, at most one of two things happens: a head arrives and
 * `receive` chooses where the body goes, or the request fails first and `unanswered` is called. A later failure goes to
 * the body's receiver.
 */
export abstract class OriginFetch implements Receiver {
  protected flow = NOT_SENT;
  private body: BodyReceiver | undefined = undefined;
  private hasFailed = false;
  private endGrace: (() => void) | undefined = undefined;

  constructor(
    protected readonly cacheRequest: CacheRequest,
    protected readonly method: string,
    protected readonly affinity?: EndpointAffinity,
  ) {}

  protected get isAnswered(): boolean {
    return this.body !== undefined;
  }

  /** Sends the request. It is called once. */
  abstract run(): void;

  /** Handles the response's head, and returns the receiver of its body. With undefined, the body is dropped. */
  protected abstract receive(status: number, fields: Fields): BodyReceiver | undefined;

  /** No response came. */
  protected abstract unanswered(failure: Failure): void;

  protected send(adjust?: (request: OriginRequest) => void): void {
    this.flow = this.cacheRequest.origin.fetch(this, adjust, this.affinity);
  }

  /** The client has left. Cancels the request and calls `gaveUp`, unless it is answered soon or others wait for it. */
  protected cancelAfterGrace(lockId: LockId, gaveUp: () => void): void {
    if (this.isAnswered || this.hasFailed) return;
    this.endGrace ??= giveUpAfterGrace(this.cacheRequest.cache.store, lockId, () => {
      this.flow.cancel();
      gaveUp();
    });
  }

  /** Hands a response to the client as it is, at the client's pace. */
  protected relay(status: number, fields: Fields): BodyReceiver | undefined {
    const { cacheRequest } = this;
    if (cacheRequest.isGone) return undefined;
    cacheRequest.follow(this.flow);
    cacheRequest.client.start(status, fields);
    return cacheRequest.client;
  }

  inform(_status: number, _fields: Fields): void {}

  start(status: number, fields: Fields): void {
    const isEmpty = status === 304 || this.method === 'HEAD' || fields.get('content-length') === '0';
    this.endGrace?.();
    this.body = IGNORED;
    const body = this.receive(status, fields);
    this.body = body ?? IGNORED;
    // Cancelling closes the connection to the origin, which is needless when there is no body to stop.
    if (!body && !isEmpty) this.flow.cancel();
  }

  write(chunk: Uint8Array): boolean {
    return (this.body ?? IGNORED).write(chunk);
  }

  end(trailers?: Fields): void {
    this.body?.end(trailers);
  }

  fail(failure: Failure): void {
    this.endGrace?.();
    this.hasFailed = true;
    if (this.body) this.body.fail(failure);
    else this.unanswered(failure);
  }
}
