import type { Span } from '../../engine/cache';
import { Groups } from '../groups';
import { PIECE_BYTES } from '../in-flight/read-quota';
import type { Shelf } from './shelf';
import { BLOCK_BYTES, blockKey, blockStart, type Coverage, LENGTH_WAIT_MS, type Read, type ReadReply } from './store';
import { Waiters } from './waiters';

/** A reader who could fetch a segment does so rather than wait for a fill that is further behind than this. */
const NEAR_BYTES = 16 * 2 ** 20;

/** A part of a body on its way from the origin to the shelf. */
export interface Arrival {
  readonly body: string;
  readonly end: number;
  position: number;
  /** The block that `position` is in. */
  tail: Buffer | undefined;
  isIntact: boolean;
  wasRead: boolean;
  readonly waiters: Waiters<void>;
  readonly endWaiters: Set<(hasEnded: boolean) => void>;
}

/** A fill that waits for room in the budget has read at most a piece of its next block, and its tail is no larger. */
function tailFor({ tail, position, end }: Arrival, length: number): Buffer {
  if (tail && tail.length >= length) return tail;
  const larger = Buffer.allocUnsafeSlow(
    Math.min(length > PIECE_BYTES ? BLOCK_BYTES : PIECE_BYTES, end - blockStart(position)),
  );
  tail?.copy(larger, 0, 0, position % BLOCK_BYTES);
  return larger;
}

/** Cuts arriving bodies into blocks, and lets any number of readers follow them, each at its own pace. */
export class Arrivals {
  private readonly byBody = new Groups<Arrival>();

  constructor(private readonly storage: { readonly shelf: Shelf }) {}

  open(body: string, { start, end }: Span): Arrival {
    const arrival: Arrival = {
      body,
      end,
      position: start,
      tail: undefined,
      isIntact: true,
      wasRead: false,
      waiters: new Waiters(),
      endWaiters: new Set(),
    };
    this.byBody.add(body, arrival);
    return arrival;
  }

  append(arrival: Arrival, bytes: Uint8Array, reply?: (isStored: boolean) => void): void {
    for (let rest = bytes; rest.length > 0; ) {
      const filled = arrival.position % BLOCK_BYTES;
      const piece = rest.subarray(0, BLOCK_BYTES - filled);
      arrival.tail = tailFor(arrival, filled + piece.length);
      arrival.tail.set(piece, filled);
      arrival.position += piece.length;
      rest = rest.subarray(piece.length);
      if (filled + piece.length < BLOCK_BYTES) break;
      this.shelve(arrival, arrival.position - BLOCK_BYTES, rest.length < BLOCK_BYTES ? reply : undefined);
    }
    arrival.waiters.wakeAll();
  }

  seal(arrival: Arrival, isComplete: boolean, reply?: (isStored: boolean) => void): void {
    this.byBody.delete(arrival.body, arrival);
    const needsEnding = arrival.tail !== undefined || arrival.end === Number.POSITIVE_INFINITY;
    if (isComplete && needsEnding) this.shelve(arrival, blockStart(arrival.position), reply);
    else reply?.(false);
    arrival.waiters.wakeAll();
    for (const waiter of arrival.endWaiters) waiter(true);
  }

  /** False, with no reply, if the bytes are neither stored nor arriving. */
  read(call: Read, reply: (answer: ReadReply) => void, isWanted: () => boolean): boolean {
    const { body, offset, length, claim } = call;
    const start = offset % BLOCK_BYTES;
    const end = start + (length ?? BLOCK_BYTES);
    const key = blockKey(body, offset);
    const found = this.storage.shelf.get(key);
    for (const arrival of this.byBody.of(body)) arrival.wasRead = true;
    if (found) {
      if (call.isUse) this.storage.shelf.touch(key);
      const { place } = found;
      reply('file' in place || length === undefined ? { block: place } : { arrived: place.bytes.subarray(start, end) });
      return true;
    }
    const arrival = this.bringing(body, offset, claim ? NEAR_BYTES : Number.POSITIVE_INFINITY);
    if (!arrival) return false;
    if (arrival.tail && offset < arrival.position) {
      reply({ arrived: arrival.tail.subarray(start, Math.min(end, arrival.position % BLOCK_BYTES)) });
      return true;
    }
    // If the fill fails, its waiters all fetch for themselves rather than queue for the next claim.
    arrival.waiters.add(() => this.read({ ...call, claim: undefined }, reply, isWanted) || reply('missing'), isWanted);
    return true;
  }

  awaitEnd(body: string, reply: (hasEnded: boolean) => void): void {
    const arrival = this.byBody.of(body).find(({ end }) => end === Number.POSITIVE_INFINITY);
    if (!arrival) {
      reply(true);
      return;
    }
    const settle = (hasEnded: boolean): void => {
      clearTimeout(timer);
      if (arrival.endWaiters.delete(settle)) reply(hasEnded);
    };
    const timer = setTimeout(() => settle(false), LENGTH_WAIT_MS).unref();
    arrival.endWaiters.add(settle);
    arrival.wasRead = true;
  }

  covers(body: string, spans: readonly Span[]): Coverage {
    let coverage: Coverage = 'full';
    for (const { start, end } of spans) {
      for (let offset = blockStart(start); offset < end; ) {
        if (this.storage.shelf.get(blockKey(body, offset))) offset += BLOCK_BYTES;
        else {
          const arrival = this.bringing(body, offset, Number.POSITIVE_INFINITY);
          if (!arrival) return 'gaps';
          if (!this.bringing(body, Math.max(offset, start), NEAR_BYTES)) coverage = 'distant';
          offset = arrival.end;
        }
      }
    }
    return coverage;
  }

  private bringing(body: string, offset: number, within: number): Arrival | undefined {
    const brings = ({ position, end }: Arrival): boolean =>
      blockStart(position) <= offset && offset < end && offset - position < within;
    return this.byBody.of(body).find(brings);
  }

  private shelve(arrival: Arrival, start: number, reply?: (isStored: boolean) => void): void {
    const key = blockKey(arrival.body, start);
    const bytes = arrival.tail?.subarray(0, arrival.position - start) ?? new Uint8Array(0);
    arrival.tail = undefined;
    this.storage.shelf.put({ key, group: key, stamp: 0, head: '', bytes }, (isStored) => {
      arrival.isIntact &&= isStored;
      reply?.(arrival.isIntact);
    });
  }
}
