import type { ServerHttp2Session } from 'node:http2';

/** How long requests are held behind a long response, or for a client that does not answer a PING. */
const LONGEST_HOLD_MS = 1000;

/** How long a client gets to turn a response into its next request. */
const REACTION_MS = 100;

/**
 * Picks the moment for a session's GOAWAY. A request that crosses it on the wire is refused, and not every client sends
 * such a request again. RFC 9113, section 6.8, avoids that with two GOAWAYs, which Node cannot send.
 *
 * So new requests are held instead. Once no response is under way, and PINGs show that the client has had time to react to
 * the last, every request that it led to is here. The GOAWAY then goes out, and covers them. An idle session gives no such moment, so
 * it waits for its next request, or is closed by its idle timeout.
 */
export class GracefulGoAway {
  private state: 'idle' | 'holding' | 'pinging' | 'sent' = 'idle';
  private readonly held: (() => void)[] = [];
  private timer: NodeJS.Timeout | undefined = undefined;

  constructor(
    private readonly session: ServerHttp2Session,
    private readonly openStreams: () => number,
  ) {}

  /** Calls `serve` once the GOAWAY has gone out. */
  hold(serve: () => void): void {
    this.held.push(serve);
    if (this.state === 'sent') this.send();
    else this.advance();
  }

  /** To be called at the start, and whenever a stream has closed. */
  advance(): void {
    if (this.state === 'idle' && this.openStreams() > 0) {
      this.state = 'holding';
      this.timer = setTimeout(() => this.send(), LONGEST_HOLD_MS).unref();
    }
    if (this.state === 'holding' && this.openStreams() <= this.held.length) {
      this.state = 'pinging';
      const confirm = (): void => this.roundTrip(() => this.roundTrip(() => this.send()));
      this.roundTrip(() => setTimeout(confirm, REACTION_MS).unref());
    }
  }

  private roundTrip(then: () => void): void {
    if (!this.session.destroyed) this.session.ping((error) => (error ? this.send() : then()));
  }

  private send(): void {
    clearTimeout(this.timer);
    this.state = 'sent';
    this.session.close();
    for (const serve of this.held.splice(0)) serve();
  }
}
