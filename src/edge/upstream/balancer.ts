import type { Peer } from './peer';

export interface WeightedPeer {
  readonly peer: Peer;
  readonly weight: number;
}

/**
 * Picks the endpoint for a try: the one with the `preferred` address if that is in good health, or else the next in
 * turn. It avoids those in `tried` where there is another.
 */
export type Balancer = (tried?: readonly Peer[], preferred?: string) => Peer | undefined;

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

  function usable(address: string | undefined): Peer | undefined {
    if (address === undefined) return undefined;
    return shares.find(({ peer }) => peer.address === address && peer.healthy && !peer.ejected)?.peer;
  }

  return (tried, preferred) =>
    usable(preferred) ?? next(tried, false) ?? next(tried, true) ?? next(undefined, false) ?? next(undefined, true);
}
