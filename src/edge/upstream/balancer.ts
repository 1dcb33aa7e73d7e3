import type { Peer } from './peer';

export interface WeightedPeer {
  readonly peer: Peer;
  readonly weight: number;
}

/** Picks the endpoint for a try. It avoids those in `tried` where there is another. */
export type Balancer = (tried?: readonly Peer[]) => Peer | undefined;

/**
 * Smooth weighted round robin. An endpoint that fails its health check gets nothing; one that was ejected for failing
 * requests is still better than none.
 */
export function balancer(members: readonly WeightedPeer[]): Balancer {
  const shares = members.filter(({ weight }) => weight > 0).map((member) => ({ ...member, credit: 0 }));

  function next(avoided: readonly Peer[] | undefined, takeEjected: boolean): Peer | undefined {
    let best: (typeof shares)[number] | undefined;
    let total = 0;
    for (const share of shares) {
      const { peer, weight } = share;
      if (!peer.healthy || (peer.ejected && !takeEjected) || avoided?.includes(peer)) continue;
      share.credit += weight;
      total += weight;
      if (!best || share.credit > best.credit) best = share;
    }
    if (best) best.credit -= total;
    return best?.peer;
  }

  return (tried) => next(tried, false) ?? next(tried, true) ?? next(undefined, false) ?? next(undefined, true);
}
