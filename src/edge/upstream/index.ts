import type { Socket } from 'node:net';
import type { Endpoint, Upstream } from '../../engine/upstream';
import type { Flow, Receiver } from '../exchange';
import { splice } from '../wire/splice';
import { type Balancer, balancer } from './balancer';
import type { Network } from './dial';
import { type Resolve, systemResolve } from './dns';
import type { ForwardRequest } from './forward-request';
import { Forwarding } from './forwarding';
import { watchHealth } from './health-check';
import { Peer, peerKey } from './peer';

export interface Upstreams {
  /** The receiver is never called before this returns. */
  forward(request: ForwardRequest, receiver: Receiver): Flow;
  /** Joins a client's connection to an endpoint, or closes it if none can be reached. */
  tunnel(upstream: Upstream, client: Socket): void;
  /** Follows a change of config: the health checks that run are those of these upstreams. */
  update(upstreams: readonly Upstream[]): void;
  close(): void;
}

interface UpstreamsOptions {
  /** How many processes share the bounds that are stated for the whole node. */
  readonly workers?: number | undefined;
  readonly random?: () => number;
  /** A monotonic clock, in milliseconds. */
  readonly now?: () => number;
  readonly resolve?: Resolve;
}

/** A peer that this many configs in a row had no use for is forgotten. */
const CONFIGS_REMEMBERED = 16;

export function createUpstreams(options: UpstreamsOptions = {}): Upstreams {
  const { random = Math.random, now = () => performance.now(), resolve = systemResolve } = options;
  const network: Network = { resolve, now, sockets: new Set() };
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

  function pick(upstream: Upstream, tried?: readonly Peer[]): Peer | undefined {
    if (closed) return undefined;
    let next = balancers.get(upstream);
    if (!next) {
      next = balancer(upstream.endpoints.map((end) => ({ peer: peerOf(upstream, end), weight: end.weight })));
      balancers.set(upstream, next);
    }
    return next(tried);
  }

  function tunnel(upstream: Upstream, client: Socket, tried: readonly Peer[] = []): void {
    const peer = pick(upstream, tried);
    if (!peer || tried.includes(peer) || client.destroyed) {
      client.destroy();
      return;
    }
    const socket = peer.dial(undefined, (error) => {
      if (error) {
        peer.eject();
        tunnel(upstream, client, [...tried, peer]);
      } else {
        peer.succeeded();
        splice(client, socket);
      }
    });
  }

  function update(upstreams: readonly Upstream[]): void {
    const before = watches;
    watches = new Map();
    balancers = new WeakMap();
    generation++;
    for (const upstream of closed ? [] : upstreams) {
      const { healthCheck } = upstream;
      if (!healthCheck) continue;
      const check = { ...healthCheck, host: healthCheck.host ?? upstream.host };
      for (const peer of upstream.endpoints.map((endpoint) => peerOf(upstream, endpoint))) {
        watches.set(peer, watches.get(peer) ?? before.get(peer) ?? watchHealth(peer, check));
      }
    }
    for (const [peer, stop] of before) if (!watches.has(peer)) stop();
    for (const [key, { usedIn }] of peers) if (generation - usedIn > CONFIGS_REMEMBERED) peers.delete(key);
  }

  const chooser = { pick, random };
  return {
    forward: (request, receiver) => new Forwarding(request, receiver, chooser),
    tunnel,
    update,
    close(): void {
      closed = true;
      update([]);
      for (const socket of network.sockets) socket.destroy(new Error('the edge is closing'));
    },
  };
}
