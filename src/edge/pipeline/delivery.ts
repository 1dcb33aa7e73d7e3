import {
  type Answer,
  type Decision,
  type Fields,
  forCaller,
  markOwnAnswer,
  type Progress,
  upstreamFailure,
} from '../../engine';
import { editClientResponse } from '../../engine/edits';
import type { Pace } from '../../engine/rules/throttle';
import type { Client, Exchange, Failure, Flow } from '../exchange';
import { abortFor } from './fault';
import { Throttle } from './throttle';

/** The last stage of every response, be it a hit, the upstream's or the edge's own: edits, throttle, count. */
export class Delivery implements Client {
  private producer: Flow | undefined = undefined;
  private throttle: Throttle | undefined = undefined;

  constructor(
    private readonly exchange: Exchange,
    private readonly decision: Decision,
    private readonly progress: Progress,
    private readonly now: () => number,
  ) {}

  answer({ status, fields, body }: Answer): void {
    markOwnAnswer(this.decision, fields, this.progress);
    this.send(status, fields, body);
  }

  follow(flow: Flow): void {
    this.producer = flow;
    if (!this.throttle) this.exchange.follow(flow);
  }

  inform(status: number, fields: Fields): void {
    this.exchange.inform(status, fields);
  }

  send(status: number, fields: Fields, body?: Uint8Array): void {
    const pace = this.edit(status, fields);
    if (pace && body && body.length > pace.afterBytes && this.decision.request.method !== 'HEAD') {
      fields.set('Content-Length', String(body.length));
      this.begin(status, fields, pace);
      this.write(body);
      this.end();
      return;
    }
    if (body && this.decision.request.method !== 'HEAD') this.progress.bytesSent = body.length;
    this.exchange.send(status, fields, body);
  }

  start(status: number, fields: Fields): void {
    this.begin(status, fields, this.edit(status, fields));
  }

  write(chunk: Uint8Array): boolean {
    return this.throttle ? this.throttle.write(chunk) : this.transmit(chunk);
  }

  end(trailers?: Fields): void {
    (this.throttle ?? this.exchange).end(trailers);
  }

  fail(failure: Failure): void {
    this.progress.failure = failure;
    if (this.progress.status === 0)
      this.answer(forCaller(upstreamFailure(failure.status), this.decision.request.fields));
    else {
      this.throttle?.cancel();
      this.exchange.abort();
    }
  }

  /** Runs the response's edits, for a head that leaves by this class or as a protocol switch. */
  edit(status: number, fields: Fields): Pace | undefined {
    // Only a route's header values can read the time so far, and a hit has no need to ask the clock.
    if (this.decision.route) this.progress.elapsed = this.now() - this.decision.request.time;
    try {
      return editClientResponse(this.decision, status, fields, this.progress);
    } catch (error) {
      abortFor(error, this.exchange);
      return undefined;
    }
  }

  private begin(status: number, fields: Fields, pace: Pace | undefined): void {
    this.exchange.start(status, fields);
    if (!pace) return;
    const client = {
      write: (chunk: Uint8Array) => this.transmit(chunk),
      end: (last?: Fields) => this.exchange.end(last),
    };
    const producer = { resume: () => this.producer?.resume(), cancel: () => this.producer?.cancel() };
    this.throttle = new Throttle(pace, client, producer);
    this.exchange.follow(this.throttle);
  }

  private transmit(chunk: Uint8Array): boolean {
    this.progress.bytesSent += chunk.length;
    return this.exchange.write(chunk);
  }
}
