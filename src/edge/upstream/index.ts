import type { Socket } from 'node:net';
import type { Endpoint, Upstream } from '../../engine/upstream';
import type { Flow, Receiver } from '../../exchange';
import { fileBudget } from '../../open-files';
import { type Balancer, balancer } from './balancer';
import type { Network } from './dial';
import { type Resolve, systemResolve } from './dns';
import type { ForwardRequest } from './forward-request';
import { watchHealth } from './health-check';
import { ConnectionLimits, type Permit } from './limits';
import { UpstreamSockets } from './open-sockets';
import { Peer, peerKey } from './peer';
import { type SignInScope, SignIns } from './sign-in';
import { openTunnel } from './tunnel';
import { UpstreamRequest } from './upstream-request';

export interface Upstreams {
  /** The receiver is never called before this returns. */
  forward(request: ForwardRequest, receiver: Receiver): Flow;
  /** Whether the client has a connection of its own to the upstream, which it has signed in on. */
  isSignedIn(scope: SignInScope): boolean;
  readonly limits: Pick<ConnectionLimits, 'beginWait'>;
  /** Joins a client's connection to an endpoint, or closes it if none can be reached. */
  tunnel(upstream: Upstream, client: Socket): void;
  /** Follows a change of config: the health checks that run are those of these upstreams. */
  update(upstreams: readonly Upstream[]): void;
  close(): void;
}

interface UpstreamsOptions {
  /** How many processes share the bounds that are stated for the whole node. */
  readonly workers?: number | undefined;
  /** How many connections this process may have open. Left out: its share of the limit of open files. */
  readonly capacity?: number;
  readonly random?: () => number;
  /** A monotonic clock, in milliseconds. */
  readonly now?: () => number;
  readonly resolve?: Resolve;
}

/** A peer that this many configs in a row had no use for is forgotten. */
const CONFIGS_REMEMBERED = 16;

export function createUpstreams(options: UpstreamsOptions = {}): Upstreams {
  const { random = Math.random, now = () => performance.now(), resolve = systemResolve } = options;
  const sockets = new UpstreamSockets(options.capacity ?? fileBudget().origins);
  const network: Network = { resolve, now, sockets };
  const limits = new ConnectionLimits(sockets, options.workers ?? 1);
  const signIns = new SignIns(sockets);
  const peers = new Map<string, { readonly peer: Peer; usedIn: number }>();
  let balancers = new WeakMap<Upstream, Balancer>();
  let watches = new Map<Peer, () => void>();
  let generation = 0;
  let closed = false;

  function peerOf(upstream: Upstream, endpoint: Endpoint): Peer {
    const key = peerKey(upstream, endpoint);
    const peer = peers.get(key)?.peer ?? new Peer(upstream, endpoint, network);
    peers.set(key, { peer, usedIn: generation });
    return peer;
  }

  function pick(upstream: Upstream, tried?: readonly Peer[], preferred?: string): Peer | undefined {
    if (closed) return undefined;
    let next = balancers.get(upstream);
    if (!next) {
      next = balancer(upstream.endpoints.map((end) => ({ peer: peerOf(upstream, end), weight: end.weight })));
      balancers.set(upstream, next);
    }
    return next(tried, preferred);
  }

  function update(upstreams: readonly Upstream[]): void {
    const before = watches;
    watches = new Map();
    balancers = new WeakMap();
    generation++;
    limits.forgetUnused();
    for (const upstream of closed ? [] : upstreams) {
      const { healthCheck } = upstream;
      if (!healthCheck) continue;
      const check = { ...healthCheck, host: healthCheck.host ?? upstream.host };
      // Checks have a share of their own, so that a site that has used up its own still learns which endpoints are back.
      const newLease = (): Permit => limits.lease('health checks', { ...upstream, maxConnections: undefined });
      for (const peer of upstream.endpoints.map((endpoint) => peerOf(upstream, endpoint))) {
        watches.set(peer, watches.get(peer) ?? before.get(peer) ?? watchHealth(peer, check, newLease));
      }
    }
    for (const [peer, stop] of before) if (!watches.has(peer)) stop();
    for (const [key, { usedIn }] of peers) if (generation - usedIn > CONFIGS_REMEMBERED) peers.delete(key);
  }

  const selector = { pick, random, limits, signIns };
  return {
    forward: (request, receiver) => UpstreamRequest.send(request, receiver, selector),
    isSignedIn: (scope) => signIns.find(scope) !== undefined,
    limits,
    tunnel: (upstream, client) => openTunnel(selector, upstream, client),
    update,
    close(): void {
      closed = true;
      update([]);
      sockets.destroyAll(new Error('the edge is closing'));
    },
  };
}
