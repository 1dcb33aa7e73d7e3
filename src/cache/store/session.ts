import type { Arrival } from './arrivals';
import type { Claim } from './claims';
import type { Hub } from './hub';
import type { Found, Member, Store, Ticket } from './store';

/** One process's use of the hub. */
export interface Session extends Store {
  /** Gives up all that the process holds, as when it has died. */
  end(): void;
}

interface OpenFill {
  readonly arrival: Arrival;
  readonly offer?: { readonly key: string; readonly found: Found };
}

export function openSession(hub: Hub, member: Member): Session {
  const { arrivals, offers } = hub;
  const claims = new Map<Ticket, Claim>();
  const fills = new Map<Ticket, OpenFill>();

  const session: Session = {
    acquire({ key, seen, ticket, epoch }, reply): void {
      const found = offers.get(key) ?? hub.shelf.get(key);
      if (found && found.stamp !== seen) {
        hub.shelf.touch(key);
        reply(found);
      } else if (ticket === undefined) reply('missing');
      else {
        const claim = hub.claims.claimOrWait(key, epoch, reply);
        if (!claim) return;
        claims.set(ticket, claim);
        reply('claimed');
      }
    },

    release({ ticket, outcome }): void {
      const claim = claims.get(ticket);
      claims.delete(ticket);
      if (claim) hub.claims.release(claim, outcome);
    },

    put(record): void {
      if (!hub.accepts(record)) return;
      const before = hub.shelf.get(record.key);
      if (before?.stamp === record.stamp) return;
      hub.shelf.put(record);
      if (before) hub.forget(record.key, member);
    },

    remove({ key, stamp }): void {
      if (offers.get(key)?.stamp === stamp) offers.delete(key);
      const found = hub.shelf.get(key);
      if (found && found.stamp !== stamp) return;
      hub.shelf.remove(key);
      hub.forget(key, member);
    },

    reject({ key, place }): void {
      const now = hub.shelf.get(key)?.place;
      if (now && 'file' in now && now.file === place.file && now.offset === place.offset) hub.shelf.reject(key);
    },

    touch: ({ key }) => hub.shelf.touch(key),
    invalidate: ({ groups }, reply) => hub.invalidate(groups, reply),
    covers: ({ body, spans }, reply) => reply(arrivals.covers(body, spans)),
    awaitEnd: ({ body }, reply) => arrivals.awaitEnd(body, reply),

    read(call, reply): void {
      if (arrivals.read(call, reply)) return;
      if (call.claim) session.open({ ...call.claim, body: call.body });
      reply(call.claim ? 'claimed' : 'missing');
    },

    open({ ticket, body, span, offer: record }): void {
      if (fills.has(ticket)) return;
      const arrival = arrivals.open(body, span);
      const offer = record && { key: record.key, found: { stamp: record.stamp, place: record, isLive: true } };
      if (offer && hub.accepts(record)) offers.set(offer.key, offer.found);
      fills.set(ticket, { arrival, offer });
    },

    append({ ticket, bytes }, reply): void {
      const fill = fills.get(ticket);
      if (fill) arrivals.append(fill.arrival, bytes, reply);
      else reply?.(false);
    },

    isFollowed({ ticket }, reply): void {
      const arrival = fills.get(ticket)?.arrival;
      const isFollowed = arrival !== undefined && (arrival.wasRead || arrival.waiters.length > 0);
      if (arrival) arrival.wasRead = false;
      reply(isFollowed);
    },

    seal({ ticket, isComplete }): void {
      const fill = fills.get(ticket);
      if (!fill) return;
      fills.delete(ticket);
      if (fill.offer && offers.get(fill.offer.key) === fill.offer.found) offers.delete(fill.offer.key);
      arrivals.seal(fill.arrival, isComplete);
    },

    end(): void {
      hub.leave(member);
      for (const ticket of [...fills.keys()]) session.seal({ ticket, isComplete: false });
      for (const ticket of [...claims.keys()]) session.release({ ticket, outcome: 'retry' });
    },
  };
  return session;
}
