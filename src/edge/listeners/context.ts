import type { Exchange } from '../../exchange';

/** How long a client may keep the edge waiting, in milliseconds. */
export interface ClientTimeouts {
  /** For a TLS handshake, and for a request head from its first byte. */
  readonly headTimeoutMs: number;
  /** Between two requests on one connection. */
  readonly keepAliveTimeoutMs: number;
  /** How long a client may send no byte of its upload, or read no byte of its response. */
  readonly stallTimeoutMs: number;
  /** How long a response may be silent once its client has closed its side, and so may have left. */
  readonly halfClosedTimeoutMs: number;
}

/** Load balancers commonly keep a connection for 60 s, and the side that closes first should be the client. */
export const DEFAULT_TIMEOUTS: ClientTimeouts = {
  headTimeoutMs: 30_000,
  keepAliveTimeoutMs: 75_000,
  stallTimeoutMs: 60_000,
  halfClosedTimeoutMs: 1000,
};

/** What every protocol's listener is given. */
export interface ListenerContext {
  readonly timeouts: ClientTimeouts;
  /** Never throws. */
  handle(exchange: Exchange): void;
  /** The value of a Date header. */
  date(): string;
}

export function dateClock(now: () => number): () => string {
  let second = Number.NaN;
  let text = '';
  return () => {
    const current = Math.floor(now() / 1000);
    if (current !== second) {
      second = current;
      text = new Date(current * 1000).toUTCString();
    }
    return text;
  };
}
