import { isIP } from 'node:net';
import type { Endpoint, Upstream } from '../../engine/upstream';
import { report } from '../internal-error';
import { formatAddress } from '../wire/address';
import type { Call, Caller, CallOptions, Pool } from './call';
import { deferredCall, failedCall, overflowedCall } from './deferred-call';
import { type Dial, dialer, type Network } from './dial';
import { ResolvedName } from './dns';
import type { Link } from './link';
import { Pools } from './pools';

/** How long a request waits for the resolver when there is an old answer to fall back on. */
const RESOLVER_PATIENCE_MS = 2000;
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

/** Turns an exception into a failed call. A throw would leak the lease, or end the process if it came from a timer. */
function sendOn(pools: Pools, options: CallOptions, caller: Caller): Call {
  try {
    const call = pools.send(options, caller);
    options.lease.closeSurplus();
    return call;
  } catch (error) {
    report(error);
    return failedCall(caller, 'internal', String(error));
  }
}

/**
 * One endpoint in this process: its connections, its health and its recent failures, like a peer of an nginx upstream.
 * It outlives a change of config.
 */
export class Peer implements Pool {
  readonly address: string;
  /** The verdict of the health check, if there is one. */
  healthy = true;
  private readonly key: string;
  private readonly isNamed: boolean;
  private readonly name: ResolvedName;
  private readonly connect: Dial;
  private readonly shared: Pools;
  /** The open connections, if the endpoint is a name and so may move. */
  private readonly connected = new Set<Link>();
  private failures = 0;
  private ejections = 0;
  private ejectedUntil = 0;

  constructor(
    /** The first upstream that named this endpoint. Others share only the settings that are in `peerKey`. */
    readonly upstream: Upstream,
    endpoint: Endpoint,
    private readonly network: Network,
  ) {
    const { resolve, now, sockets } = network;
    this.key = peerKey(upstream, endpoint);
    this.address = formatAddress(endpoint.host, endpoint.port);
    // A host that is an address is never looked up, so for one of those this never has an answer to renew.
    this.name = new ResolvedName(endpoint.host, {
      resolve,
      now,
      patienceMs: Math.min(RESOLVER_PATIENCE_MS, upstream.connectTimeoutMs / 2),
      onAnswer: () => {
        for (const link of this.connected) this.retireIfMoved(link);
      },
    });
    this.connect = dialer(upstream, endpoint, sockets, this.name.lookup);
    this.isNamed = isIP(endpoint.host) === 0;
    this.shared = new Pools(upstream, { dial: this.dial, now, sockets });
  }

  readonly dial: Dial = (alpn, done) => {
    if (!this.isNamed) return this.connect(alpn, done);
    const link = this.connect(alpn, (error) => {
      if (!error) {
        this.connected.add(link);
        this.retireIfMoved(link);
      }
      done(error);
    });
    link.onClose(() => this.connected.delete(link));
    return link;
  };

  /** Makes a call if its lease finds room, on the connections that all clients share unless others are given. */
  send(options: CallOptions, caller: Caller, pools = this.shared): Call {
    const { lease } = options;
    const hasRoom = pools.multiplexes(options) ? lease.holdClient() : lease.holdConnection();
    if (!hasRoom) return overflowedCall(caller);
    // A pooled connection may lead to an address that the name has lost since it was last looked up.
    const renewal = this.name.revalidate();
    if (renewal) return deferredCall(renewal, () => sendOn(pools, options, caller));
    return sendOn(pools, options, caller);
  }

  belongsTo(upstream: Upstream): boolean {
    return upstream.endpoints.some((endpoint) => peerKey(upstream, endpoint) === this.key);
  }

  private retireIfMoved(link: Link): void {
    if (!this.name.has(link.socket.remoteAddress ?? '')) this.network.sockets.retire(link);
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

  /**
   * Takes the endpoint out of the balancing for a while. The time doubles with each ejection, until a request succeeds.
   */
  eject(): void {
    if (this.ejected) return;
    this.ejectedUntil = this.network.now() + Math.min(FIRST_EJECTION_MS * 2 ** this.ejections++, LONGEST_EJECTION_MS);
  }
}
