/** Until a byte is on disk, its fill has it, and so has the store: in a message, a block's tail or the write buffer. */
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
