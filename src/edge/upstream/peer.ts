import type { Endpoint, Upstream } from '../../engine/upstream';
import { formatAddress } from '../wire/address';
import { hasLlhttp } from '../wire/llhttp';
import type { Call, Caller, CallOptions, Pool } from './call';
import { type Dial, dialer, type Network } from './dial';
import { Http1Pool } from './http1-pool';
import { Http2Pool } from './http2-pool';
import { nodeHttpPool } from './node-http-pool';

const FAILURES_TO_EJECT = 5;
const FIRST_EJECTION_MS = 2000;
const LONGEST_EJECTION_MS = 30_000;

/** Equal for two endpoints only if they may share connections and health. Nothing of a request is in it. */
export function peerKey(upstream: Upstream, endpoint: Endpoint): string {
  const { protocol, tls, connectTimeoutMs, healthCheck, host } = upstream;
  return JSON.stringify([
    endpoint.host,
    endpoint.port,
    protocol,
    tls,
    connectTimeoutMs,
    healthCheck && [healthCheck, host],
  ]);
}

/** An endpoint as this process knows it: its connections, and how it has fared. It outlives a change of config. */
export class Peer implements Pool {
  readonly address: string;
  readonly dial: Dial;
  /** The verdict of the health check, if there is one. */
  healthy = true;
  private readonly http1: Pool;
  private readonly http2: Pool | undefined;
  private failures = 0;
  private ejections = 0;
  private ejectedUntil = 0;

  constructor(
    upstream: Upstream,
    endpoint: Endpoint,
    private readonly network: Network,
  ) {
    this.address = formatAddress(endpoint.host, endpoint.port);
    this.dial = dialer(upstream, endpoint, network);
    this.http1 = hasLlhttp() ? new Http1Pool(this.dial, network.now) : nodeHttpPool(this.dial, network.now);
    this.http2 =
      upstream.protocol === 'http2'
        ? new Http2Pool(this.dial, network.now, upstream.tls ? 'https' : 'http')
        : undefined;
  }

  send(options: CallOptions, caller: Caller): Call {
    // Only HTTP/1.1 has Upgrade.
    const pool = options.upgrade === undefined && this.http2 ? this.http2 : this.http1;
    return pool.send(options, caller);
  }

  get ejected(): boolean {
    return this.ejections > 0 && this.network.now() < this.ejectedUntil;
  }

  succeeded(): void {
    this.failures = 0;
    this.ejections = 0;
  }

  failed(): void {
    if (++this.failures >= FAILURES_TO_EJECT) this.eject();
  }

  /** Leaves it out for a while: twice as long as the last time, if nothing has succeeded since. */
  eject(): void {
    if (this.ejected) return;
    this.ejectedUntil = this.network.now() + Math.min(FIRST_EJECTION_MS * 2 ** this.ejections++, LONGEST_EJECTION_MS);
  }
}
