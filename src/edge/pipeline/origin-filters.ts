import { type BodyFilter, type Decision, type Fields, filterFromOrigin, type RequestContext } from '../../engine';
import type { BodySink, Failure, Flow, Receiver } from '../../exchange';
import { failureFor } from '../internal-error';
import { openBodyFilters } from './body-filters';

/** Runs the origin filters on a response, between the upstream and the cache. */
export class OriginFilters implements Receiver, Flow {
  /** The upstream's flow, and once the body has begun, that of its last filter. */
  private flow: Flow | undefined = undefined;
  private body: BodySink;

  constructor(
    private readonly next: Receiver,
    private readonly decision: Decision,
    private readonly ctx: RequestContext,
  ) {
    this.body = next;
  }

  /** To be called before the upstream calls anything. */
  follow(upstream: Flow): this {
    this.flow = upstream;
    return this;
  }

  inform(status: number, fields: Fields): void {
    this.next.inform(status, fields);
  }

  start(status: number, fields: Fields): void {
    let filters: readonly BodyFilter[];
    try {
      filters = filterFromOrigin(this.decision, status, fields, this.ctx);
    } catch (error) {
      this.fail(failureFor(error));
      return;
    }
    const abort = (): void => this.fail({ status: 502, cause: 'protocol', detail: 'a filter could not use the body' });
    ({ input: this.body, flow: this.flow } = openBodyFilters(filters, this.next, this.flow as Flow, abort));
    this.next.start(status, fields);
  }

  write(chunk: Uint8Array): boolean {
    return this.body.write(chunk);
  }

  end(trailers?: Fields): void {
    this.body.end(trailers);
  }

  fail(failure: Failure): void {
    this.cancel();
    this.next.fail(failure);
  }

  resume(): void {
    this.flow?.resume();
  }

  cancel(): void {
    this.flow?.cancel();
  }
}
