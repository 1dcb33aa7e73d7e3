import type { Socket } from 'node:net';
import type { Upstream } from '../../engine/upstream';
import { splice } from '../wire/splice';
import { dialFailure } from './dial';
import type { PeerSelector } from './forward-request';
import type { Peer } from './peer';

/** Joins a client's connection to an endpoint. It is closed if none can be reached, or the bounds have no room. */
export function openTunnel(
  selector: PeerSelector,
  upstream: Upstream,
  client: Socket,
  tried: readonly Peer[] = [],
): void {
  const peer = selector.pick(upstream, tried);
  const lease = selector.limits.lease(`tunnel ${upstream.name}`, upstream);
  if (!peer || tried.includes(peer) || client.destroyed || !lease.holdConnection()) {
    client.destroy();
    return;
  }
  const giveUp = (): void => link.destroy();
  const link = peer.dial(undefined, (error) => {
    client.off('close', giveUp);
    if (!error) {
      peer.succeeded();
      splice(client, link.socket);
    } else if (dialFailure(error) === 'overflow') {
      client.destroy();
    } else {
      lease.release();
      peer.eject();
      openTunnel(selector, upstream, client, [...tried, peer]);
    }
  });
  client.once('close', giveUp);
  link.onClose(() => lease.release());
}
