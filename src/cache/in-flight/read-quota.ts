/**
 * A piece is what any response may hold without asking. No reader waits for the quota, so stalled clients cannot starve
 * others.
 */
export const PIECE_BYTES = 64 * 2 ** 10;

/**
 * A reader is proven once it has been sent this much. Less shows nothing, since socket buffers absorb megabytes for a
 * client that does not read.
 */
const PROVEN_AFTER_BYTES = 16 * 2 ** 20;

/** The readers' part of the bytes in flight. A reader that gets none of it is sent a piece at a time. */
export class ReadQuota {
  limit = 0;
  bytes = 0;
  /** How many readers hold each block of the memory tier. It counts once, since they share it. */
  private readonly holders = new Map<Uint8Array, number>();

  constructor(private readonly changed: () => void) {}

  /** Half of the quota is kept for proven readers, so that long downloads stay fast among stalled ones. */
  take(bytes: number, isProven: boolean): boolean {
    if (this.bytes + bytes > (isProven ? this.limit : this.limit / 2)) return false;
    this.bytes += bytes;
    this.changed();
    return true;
  }

  release(bytes: number): void {
    this.bytes -= bytes;
    this.changed();
  }

  takeShared(block: Uint8Array, isProven: boolean): boolean {
    const holders = this.holders.get(block) ?? 0;
    if (holders === 0 && !this.take(block.length, isProven)) return false;
    this.holders.set(block, holders + 1);
    return true;
  }

  releaseShared(block: Uint8Array): void {
    const holders = this.holders.get(block) as number;
    if (holders > 1) this.holders.set(block, holders - 1);
    else {
      this.holders.delete(block);
      this.release(block.length);
    }
  }
}

/** What one reader holds of the quota: the chunk that it was last given, until its client has taken that. */
export class ReadLease {
  private held: number | Uint8Array = 0;
  private sent = 0;

  constructor(private readonly quota: ReadQuota) {}

  /** Whether the reader may have this many bytes of its own, in place of what it held. */
  take(bytes: number): boolean {
    this.release();
    if (bytes <= PIECE_BYTES) return true;
    const isGranted = this.quota.take(bytes, this.sent >= PROVEN_AFTER_BYTES);
    if (isGranted) this.held = bytes;
    return isGranted;
  }

  /** Whether the reader may keep a block of the memory tier alive, in place of what it held. */
  takeShared(block: Uint8Array): boolean {
    this.release();
    const isGranted = this.quota.takeShared(block, this.sent >= PROVEN_AFTER_BYTES);
    if (isGranted) this.held = block;
    return isGranted;
  }

  noteSent(bytes: number): void {
    this.sent += bytes;
  }

  release(): void {
    const { held } = this;
    this.held = 0;
    if (typeof held === 'object') this.quota.releaseShared(held);
    else if (held > 0) this.quota.release(held);
  }
}
