import type { Fields, OriginRequest } from '../../engine';
import type { Failure, Flow, Receiver } from '../../exchange';
import type { Visit } from '../serving/visit';
import type { Ticket } from '../store/store';
import { giveUpAfterGrace } from './grace';

export type BodyReceiver = Pick<Receiver, 'write' | 'end' | 'fail'>;

const IGNORED: BodyReceiver = { write: () => true, end: () => {}, fail: () => {} };
const NOT_SENT: Flow = { resume: () => {}, cancel: () => {} };

/** A request to the origin, whose response's head decides where its body goes. */
export abstract class Forwarding implements Receiver {
  protected flow = NOT_SENT;
  private body: BodyReceiver | undefined = undefined;
  private hasFailed = false;
  private endGrace: (() => void) | undefined = undefined;

  constructor(
    protected readonly visit: Visit,
    protected readonly method: string,
  ) {}

  protected get isAnswered(): boolean {
    return this.body !== undefined;
  }

  /** Returns what takes the body. With nothing, the body is dropped. */
  protected abstract receive(status: number, fields: Fields): BodyReceiver | undefined;

  /** No response came. */
  protected abstract unanswered(failure: Failure): void;

  protected send(adjust?: (request: OriginRequest) => void): void {
    this.flow = this.visit.origin.fetch(this, adjust);
  }

  /** The client has left. Cancels the request and calls `gaveUp`, unless it is answered soon or others wait for it. */
  protected linger(ticket: Ticket, gaveUp: () => void): void {
    if (this.isAnswered || this.hasFailed) return;
    this.endGrace ??= giveUpAfterGrace(this.visit.tiers.store, ticket, () => {
      this.flow.cancel();
      gaveUp();
    });
  }

  /** Hands a response to the client as it is, at the client's pace. */
  protected relay(status: number, fields: Fields): BodyReceiver | undefined {
    const { visit } = this;
    if (visit.isGone) return undefined;
    visit.follow(this.flow);
    visit.client.start(status, fields);
    return visit.client;
  }

  inform(_status: number, _fields: Fields): void {}

  start(status: number, fields: Fields): void {
    const isEmpty = status === 304 || this.method === 'HEAD' || fields.get('content-length') === '0';
    this.endGrace?.();
    this.body = IGNORED;
    const body = this.receive(status, fields);
    this.body = body ?? IGNORED;
    // Cancelling costs the connection, which a response that has no body does not call for.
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
