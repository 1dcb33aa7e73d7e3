import { unpooled } from '../memory-tier';
import type { Arrival } from './arrivals';
import type { Claim } from './claims';
import type { Hub } from './hub';
import type { Found, Member, Store, StoreRecord, Ticket } from './store';

/** One process's use of the hub. */
export interface Session extends Store {
  /** Gives up all that the process holds, as when it has died. */
  end(): void;
}

interface OpenFill {
  readonly arrival: Arrival;
  readonly offer?: { readonly key: string; readonly found: Found };
}

function offerOf({ key, stamp, head, bytes }: StoreRecord): NonNullable<OpenFill['offer']> {
  // Even empty bytes are a view of the worker's message, and would keep all of it alive while the body arrives.
  return { key, found: { stamp, place: { head, bytes: unpooled(bytes) }, isLive: true } };
}

export function openSession(hub: Hub, member: Member): Session {
  const { arrivals, offers } = hub;
  const claims = new Map<Ticket, Claim>();
  const fills = new Map<Ticket, OpenFill>();
  /** The tickets of the requests that wait for another's fetch, and whose clients are still there. */
  const waiting = new Set<Ticket>();

  /** Counts a request as waiting until it is answered. */
  function wait<Answer>(
    ticket: Ticket,
    reply: (answer: Answer) => void,
  ): [answer: typeof reply, isWanted: () => boolean] {
    waiting.add(ticket);
    const answer = (value: Answer): void => {
      waiting.delete(ticket);
      reply(value);
    };
    return [answer, () => waiting.has(ticket)];
  }

  const session: Session = {
    acquire({ key, seen, ticket, epoch }, reply): void {
      const found = offers.get(key) ?? hub.shelf.get(key);
      if (found && found.stamp !== seen) {
        hub.shelf.touch(key);
        reply(found);
      } else if (ticket === undefined) reply('missing');
      else {
        const [answer, isWanted] = wait(ticket, reply);
        const claim = hub.claims.claimOrWait(key, epoch, answer, isWanted);
        if (!claim) return;
        claims.set(ticket, claim);
        answer('claimed');
      }
    },

    release({ ticket, outcome }): void {
      const claim = claims.get(ticket);
      claims.delete(ticket);
      waiting.delete(ticket);
      if (claim) hub.claims.release(claim, outcome);
    },

    isAwaited({ ticket }, reply): void {
      reply((claims.get(ticket) ?? fills.get(ticket)?.arrival)?.waiters.poll() ?? false);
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
      const { ticket, body, claim } = call;
      const [answer, isWanted] = wait(ticket, reply);
      if (arrivals.read(call, answer, isWanted)) return;
      if (claim) session.open({ ticket, body, span: claim });
      answer(claim ? 'claimed' : 'missing');
    },

    open({ ticket, body, span, offer: record }): void {
      if (fills.has(ticket)) return;
      const arrival = arrivals.open(body, span);
      const offer = record && offerOf(record);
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
      const isFollowed = arrival !== undefined && (arrival.waiters.poll() || arrival.wasRead);
      if (arrival) arrival.wasRead = false;
      reply(isFollowed);
    },

    seal({ ticket, isComplete }, reply): void {
      const fill = fills.get(ticket);
      if (!fill) {
        reply?.(false);
        return;
      }
      fills.delete(ticket);
      if (fill.offer && offers.get(fill.offer.key) === fill.offer.found) offers.delete(fill.offer.key);
      arrivals.seal(fill.arrival, isComplete, reply);
    },

    end(): void {
      hub.leave(member);
      waiting.clear();
      for (const ticket of [...fills.keys()]) session.seal({ ticket, isComplete: false });
      for (const ticket of [...claims.keys()]) session.release({ ticket, outcome: 'retry' });
    },
  };
  return session;
}
