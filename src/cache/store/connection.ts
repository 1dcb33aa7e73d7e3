import { unpooled } from '../memory-tier';
import type { Found, StoreRecord } from '../storage-backend';
import type { HeldLock } from './cache-lock';
import type { InFlightBody } from './in-flight-bodies';
import type { LockId, StoreProtocol, StoreSubscriber } from './protocol';
import type { SharedStore } from './shared-store';

/** One worker's connection to the shared store. It tracks the locks and fills that the worker holds. */
export interface StoreConnection extends StoreProtocol {
  /**
   * Releases every lock and fill of the worker, so that requests in other workers do not wait for one that has died.
   */
  end(): void;
}

interface OpenFill {
  readonly inFlight: InFlightBody;
  readonly offer?: { readonly key: string; readonly found: Found };
}

function offerOf({ key, version, head, bytes }: StoreRecord): NonNullable<OpenFill['offer']> {
  // Even empty bytes are a view of the worker's message, and would keep all of it alive while the body arrives.
  return { key, found: { version, place: { head, bytes: unpooled(bytes) }, isLive: true } };
}

export function openConnection(shared: SharedStore, subscriber: StoreSubscriber): StoreConnection {
  const { bodies, offers } = shared;
  const locks = new Map<LockId, HeldLock>();
  const fills = new Map<LockId, OpenFill>();
  /** The IDs of the requests that wait for another's fetch, and whose clients are still connected. */
  const waiting = new Set<LockId>();

  /** Counts a request as waiting until it is answered. */
  function wait<Value>(
    lockId: LockId,
    reply: (answer: Value) => void,
  ): [answer: typeof reply, isWanted: () => boolean] {
    waiting.add(lockId);
    const answer = (value: Value): void => {
      waiting.delete(lockId);
      reply(value);
    };
    return [answer, () => waiting.has(lockId)];
  }

  const connection: StoreConnection = {
    acquire({ key, seen, lockId, purgeSequence }, reply): void {
      const found = offers.get(key) ?? shared.backend.get(key);
      if (found && found.version !== seen) {
        shared.backend.touch(key);
        reply(found);
      } else if (lockId === undefined) reply('missing');
      else {
        const [answer, isWanted] = wait(lockId, reply);
        const lock = shared.locks.acquireOrWait(key, purgeSequence, answer, isWanted);
        if (!lock) return;
        locks.set(lockId, lock);
        answer('locked');
      }
    },

    release({ lockId, outcome }): void {
      const lock = locks.get(lockId);
      locks.delete(lockId);
      waiting.delete(lockId);
      if (lock) shared.locks.release(lock, outcome);
    },

    isAwaited({ lockId }, reply): void {
      reply((locks.get(lockId) ?? fills.get(lockId)?.inFlight)?.waiters.poll() ?? false);
    },

    put(record): void {
      if (!shared.accepts(record)) return;
      const before = shared.backend.get(record.key);
      if (before?.version === record.version) return;
      shared.backend.put(record);
      if (before) shared.forget(record.key, subscriber);
    },

    remove({ key, version }): void {
      if (offers.get(key)?.version === version) offers.delete(key);
      const found = shared.backend.get(key);
      if (found && found.version !== version) return;
      shared.backend.remove(key);
      shared.forget(key, subscriber);
    },

    reject({ key, place }): void {
      const now = shared.backend.get(key)?.place;
      if (now && 'file' in now && now.file === place.file && now.offset === place.offset) shared.backend.reject(key);
    },

    touch: ({ key }) => shared.backend.touch(key),
    invalidate: ({ groups }, reply) => shared.invalidate(groups, reply),
    covers: (call, reply) => bodies.covers(call, reply),
    awaitEnd: ({ body }, reply) => bodies.awaitEnd(body, reply),

    read(call, reply): void {
      const { lockId, body, lockSpan } = call;
      const [answer, isWanted] = wait(lockId, reply);
      if (bodies.read(call, answer, isWanted)) return;
      if (!lockSpan) {
        answer('missing');
        return;
      }
      const isAhead = bodies.willBring(body, call.offset);
      connection.open({ lockId, body, span: lockSpan });
      answer(isAhead ? 'ahead' : 'locked');
    },

    open({ lockId, body, span, offer: record }): void {
      if (fills.has(lockId)) return;
      const inFlight = bodies.open(body, span);
      const offer = record && offerOf(record);
      if (offer && shared.accepts(record)) offers.set(offer.key, offer.found);
      fills.set(lockId, { inFlight, offer });
    },

    append({ lockId, bytes }, reply): void {
      const fill = fills.get(lockId);
      if (fill) bodies.append(fill.inFlight, bytes, reply);
      else reply?.(false);
    },

    isFollowed({ lockId }, reply): void {
      const inFlight = fills.get(lockId)?.inFlight;
      const isFollowed = inFlight !== undefined && (inFlight.waiters.poll() || inFlight.wasRead);
      if (inFlight) inFlight.wasRead = false;
      reply(isFollowed);
    },

    seal({ lockId, isComplete }, reply): void {
      const fill = fills.get(lockId);
      if (!fill) {
        reply?.(false);
        return;
      }
      fills.delete(lockId);
      if (fill.offer && offers.get(fill.offer.key) === fill.offer.found) offers.delete(fill.offer.key);
      bodies.seal(fill.inFlight, isComplete, reply);
    },

    end(): void {
      shared.leave(subscriber);
      waiting.clear();
      for (const lockId of [...fills.keys()]) connection.seal({ lockId, isComplete: false });
      for (const lockId of [...locks.keys()]) connection.release({ lockId, outcome: 'retry' });
    },
  };
  return connection;
}
