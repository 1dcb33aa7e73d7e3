import type { Span } from '../../engine/cache';
import { BLOCK_BYTES, blockStart } from '../store/store';
import type { FillQuota } from './fill-quota';
import { PIECE_BYTES } from './read-quota';

/** With room to spare, a fill reads this far ahead of the disk. */
const WIDEST_BYTES = 4 * BLOCK_BYTES;

/** How far one fill may read from its origin: a piece without asking, and from then on the blocks that it has room for. */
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
