import type { Span } from '../../engine/cache';
import { BLOCK_BYTES, blockStart } from '../storage-backend';
import { PIECE_BYTES } from './read-quota';

/**
 * Each byte counts twice until it is on disk: once in its fill, and once in the store (a message, a block's tail or the
 * write buffer).
 */
const COPIES = 2;

/** After this long without room, a response that nobody has been shown passes through unstored. */
const NEW_FILL_WAITS_MS = 2000;
/** Giving up later wastes what has been stored, and sends the fill's followers to the origin. */
const BEGUN_FILL_WAITS_MS = 10_000;

interface Waiter {
  readonly bytes: number;
  readonly reply: (isGranted: boolean) => void;
  readonly timer: NodeJS.Timeout;
}

/**
 * The fills' part of the bytes in flight. A fill takes room for a block before it reads that from the origin, and gives
 * it back when the block is stored. Only a fill that holds nothing waits here, and one that holds room needs no more to
 * finish its block, so they cannot deadlock. They take turns in the order in which they asked.
 */
export class FillQuota {
  limit = 0;
  bytes = 0;
  private readonly waiters = new Set<Waiter>();
  /** A wait has run out and none has been granted since, as when stalled origins hold all the room. */
  private isStuck = false;
  private isGrantDue = false;

  constructor(private readonly changed: () => void) {}

  /** Takes room if there is some, and nobody waits for it. */
  take(bytes: number): boolean {
    return this.waiters.size === 0 && this.takeWithin(this.limit, bytes);
  }

  /** Takes room for reading ahead of the disk, which may use only half of the quota. */
  takeSpare(bytes: number): boolean {
    return this.waiters.size === 0 && this.takeWithin(this.limit / 2, bytes);
  }

  /** Calls `reply` later, with the room taken or with the wait run out. Returns the function that ends the wait. */
  wait(bytes: number, hasBegun: boolean, reply: Waiter['reply']): () => void {
    const newFillWaitsMs = this.isStuck ? 0 : NEW_FILL_WAITS_MS;
    const leave = (): void => {
      clearTimeout(waiter.timer);
      this.waiters.delete(waiter);
      this.grantSoon();
    };
    const runOut = (): void => {
      this.isStuck = true;
      leave();
      reply(false);
    };
    const waiter: Waiter = { bytes, reply, timer: setTimeout(runOut, hasBegun ? BEGUN_FILL_WAITS_MS : newFillWaitsMs) };
    this.waiters.add(waiter);
    return leave;
  }

  release(bytes: number): void {
    this.bytes -= COPIES * bytes;
    this.changed();
    this.grantSoon();
  }

  private takeWithin(limit: number, bytes: number): boolean {
    if (this.bytes + COPIES * bytes > limit) return false;
    this.bytes += COPIES * bytes;
    this.isStuck = false;
    this.changed();
    return true;
  }

  /** Not at once, because a fill that is granted room resumes its origin, and the caller is halfway through a change. */
  private grantSoon(): void {
    if (this.isGrantDue || this.waiters.size === 0) return;
    this.isGrantDue = true;
    process.nextTick(() => {
      this.isGrantDue = false;
      for (const waiter of this.waiters) {
        if (!this.takeWithin(this.limit, waiter.bytes)) return;
        clearTimeout(waiter.timer);
        this.waiters.delete(waiter);
        waiter.reply(true);
      }
    });
  }
}

/** With room to spare, a fill reads this far ahead of the disk. */
const WIDEST_BYTES = 4 * BLOCK_BYTES;

/**
 * A sliding window over one fill, which says how far it may read from the origin. The first piece is free. After that
 * the window widens a block at a time as the quota grants room, and closes from behind as blocks are stored. A fill
 * waits for the quota only while its window is empty.
 */
export class FillWindow {
  /** The fill holds room for the bytes from `start` to `end`. */
  private start: number;
  private end: number;
  private stopWaiting: (() => void) | undefined = undefined;

  /** `waited` is told how a wait for room has ended. */
  constructor(
    private readonly quota: FillQuota,
    private readonly span: Span,
    private readonly waited: (isGranted: boolean) => void,
  ) {
    this.start = this.end = span.start;
  }

  get isWaiting(): boolean {
    return this.stopWaiting !== undefined;
  }

  /** Whether the fill may read on from `position`. If not, `waited` is called or a stored block will make room. */
  admits(position: number, isOffered: boolean): boolean {
    const isInside = position < Math.max(this.end, this.span.start + PIECE_BYTES) || position >= this.span.end;
    return isInside || this.widen(position, isOffered);
  }

  /** Asks for room up to the end of the block that `position` is in. */
  widen(position: number, isOffered: boolean): boolean {
    const end = Math.min(blockStart(position) + BLOCK_BYTES, this.span.end);
    if (end <= this.end) return true;
    if (this.isWaiting) return false;
    if (this.start < this.end) {
      if (end - this.start > WIDEST_BYTES || !this.quota.takeSpare(end - this.end)) return false;
      this.end = end;
      return true;
    }
    // Bytes that came after the origin was told to pause are here already. Asking for them could exceed the quota.
    const start = Math.max(this.end, blockStart(position));
    const open = (): void => {
      this.start = start;
      this.end = end;
    };
    if (this.quota.take(end - start)) {
      open();
      return true;
    }
    this.stopWaiting = this.quota.wait(end - start, isOffered || this.end > this.span.start, (isGranted) => {
      this.stopWaiting = undefined;
      if (isGranted) open();
      this.waited(isGranted);
    });
    return false;
  }

  /** Gives back the room of the bytes before `position`. */
  releaseTo(position: number): void {
    const start = Math.min(position, this.end);
    if (start <= this.start) return;
    this.quota.release(start - this.start);
    this.start = start;
  }

  /** The fill will ask for no more. It keeps its room until `releaseTo`. */
  stop(): void {
    this.stopWaiting?.();
    this.stopWaiting = undefined;
  }
}
