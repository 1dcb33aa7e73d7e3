import type { Span } from '../../engine/cache';
import type { Failure, Flow } from '../../exchange';
import { FillWindow } from '../in-flight/fill-quota';
import { PIECE_BYTES } from '../in-flight/read-quota';
import { NO_BYTES } from '../items/cached';
import { BLOCK_BYTES, blockStart, type StoreRecord } from '../storage-backend';
import type { LockId } from '../store/protocol';
import { type Chunk, WRONG_LENGTH } from './respond';
import type { WorkerCache } from './worker-cache';

/**
 * The events of a fill that carries a whole body. If that is no larger than a block, it is stored inline in its
 * object's record.
 */
interface FillEvents {
  /** The body has outgrown one block while it was held. */
  outgrown(): void;
  /** Called once, when all has arrived and is stored or held, or when that will never be so. */
  settled(isKept: boolean): void;
}

/**
 * One response body on its way from the origin, both to the store and to its owner, the client that caused the fetch.
 * Its state only moves forward, and may skip `shared`:
 * - `held`: the bytes collect here, in the hope that the body is small enough to be stored as one record.
 * - `shared`: the bytes go to the store, where other requests can follow them. The fill runs as fast as the origin, the
 *   disk and the budget allow. An owner that falls behind reads from the store like anyone else.
 * - `private`: nothing more goes to the store, because the body has ended, is too large, or found no room. The rest
 *   runs at the owner's pace, and is cancelled if the owner leaves.
 */
export class Fill {
  position: number;
  /** Called, before any reader hears of it, if the origin's body is longer or shorter than its head said. */
  onWrongLength: (() => void) | undefined = undefined;
  private state: 'held' | 'shared' | 'private' = 'held';
  private lockId: LockId = 0;
  private readonly chunks: Uint8Array[] = [];
  private chunksStart: number;
  private storedTo: number;
  /** The owner needs nothing before this. */
  private wanted = 0;
  private waiter: ((chunk: Chunk) => void) | undefined = undefined;
  /** Set when the origin is done: NO_BYTES for a clean end, or else the failure. */
  private ending: Chunk | undefined = undefined;
  private isPaused = false;
  private isOffered = false;
  private isKept = false;
  private readonly window: FillWindow;
  private onAdmitted: (() => void) | undefined = undefined;

  constructor(
    private readonly cache: WorkerCache,
    private readonly origin: Flow,
    private readonly span: Span,
    private readonly events?: FillEvents,
  ) {
    this.position = this.chunksStart = this.storedTo = span.start;
    this.window = new FillWindow(cache.inFlight.fills, span, (isGranted) => this.waited(isGranted));
  }

  /** All that has arrived, for as long as that is at most a block. */
  get small(): readonly Uint8Array[] | undefined {
    return this.position - this.span.start <= BLOCK_BYTES ? this.chunks : undefined;
  }

  /**
   * Calls `admitted` once the budget has room for the first block. If it never has, the body passes through unstored,
   * and no other request has been led to follow it.
   */
  whenAdmitted(admitted: () => void): void {
    const { start, end } = this.span;
    if (end - start > PIECE_BYTES && end !== Number.POSITIVE_INFINITY) this.window.widen(start, false);
    if (this.window.isWaiting) this.onAdmitted = admitted;
    else admitted();
  }

  /** Starts handing the body to the store, where others can follow it. */
  share(body: string, lockId: LockId, offer?: StoreRecord): void {
    this.state = 'shared';
    this.lockId = lockId;
    this.isOffered = offer !== undefined;
    this.onAdmitted = undefined;
    this.cache.store.open({ lockId, body, span: this.span, offer });
    let end = this.chunksStart;
    for (const chunk of this.chunks.slice()) {
      end += chunk.length;
      this.append(chunk, end);
    }
  }

  /** Stops storing the body. The rest is for the owner alone. */
  keepPrivate(): void {
    this.settle(false);
    if (this.wanted === Number.POSITIVE_INFINITY) this.origin.cancel();
    else this.trim();
  }

  write(chunk: Uint8Array): boolean {
    if (this.ending || chunk.length === 0) return true;
    if (this.position + chunk.length > this.span.end) {
      this.origin.cancel();
      this.fail(WRONG_LENGTH);
      return true;
    }
    this.chunks.push(chunk);
    this.position += chunk.length;
    if (this.state === 'shared') this.append(chunk, this.position);
    else if (this.state === 'held' && !this.small) this.events?.outgrown();
    if (this.state !== 'private' && this.position - this.span.start > this.cache.largestObjectBytes) this.keepPrivate();
    this.wake();
    this.trim();
    this.isPaused = this.isFull();
    return !this.isPaused;
  }

  end(): void {
    const isShort = this.position < this.span.end && this.span.end !== Number.POSITIVE_INFINITY;
    this.finish(isShort ? WRONG_LENGTH : NO_BYTES);
  }

  fail(failure: Failure): void {
    this.finish(failure);
  }

  /**
   * Reads for the owner. Returns false, and never calls `reply`, if the fill has let go of the bytes or will not bring
   * them.
   */
  read({ start: offset }: Span, reply: (chunk: Chunk) => void): boolean {
    this.wanted = offset;
    const isHere = offset >= this.chunksStart && offset < this.span.end;
    this.waiter = isHere ? reply : undefined;
    this.wake();
    this.trim();
    return isHere;
  }

  /** The owner needs no more. */
  leave(): void {
    this.wanted = Number.POSITIVE_INFINITY;
    this.waiter = undefined;
    if (this.state === 'private' && !this.ending) this.origin.cancel();
    else this.trim();
  }

  private waited(isGranted: boolean): void {
    if (!isGranted) {
      this.keepPrivate();
      return;
    }
    this.onAdmitted?.();
    this.trim();
  }

  private append(bytes: Uint8Array, end: number): void {
    if (this.state !== 'shared') return;
    const confirm = (isStored: boolean): void => {
      if (isStored) this.storedTo = Math.max(this.storedTo, blockStart(end));
      this.window.releaseTo(blockStart(end));
      if (isStored || this.state !== 'shared') this.trim();
      else this.keepPrivate();
    };
    const completesBlock = blockStart(end) > end - bytes.length;
    this.cache.store.append({ lockId: this.lockId, bytes }, completesBlock ? confirm : undefined);
  }

  private finish(ending: Chunk): void {
    if (this.ending) return;
    this.ending = ending;
    if (ending === WRONG_LENGTH) this.onWrongLength?.();
    this.settle(ending === NO_BYTES);
    this.wake();
  }

  private settle(isKept: boolean): void {
    const { state } = this;
    if (state === 'private') return;
    this.state = 'private';
    this.isKept = isKept;
    this.window.stop();
    this.events?.settled(isKept);
    const sealed = (isStored: boolean): void => {
      if (isStored) this.storedTo = this.position;
      this.window.releaseTo(Number.POSITIVE_INFINITY);
      if (isStored) this.trim();
    };
    if (state === 'shared') this.cache.store.seal({ lockId: this.lockId, isComplete: isKept }, sealed);
    else sealed(false);
  }

  private wake(): void {
    const { waiter, wanted, chunks } = this;
    if (!waiter || (wanted >= this.position && !this.ending)) return;
    this.waiter = undefined;
    let start = this.position;
    let index = chunks.length;
    while (start > wanted) start -= (chunks[--index] as Uint8Array).length;
    waiter(chunks[index]?.subarray(wanted - start) ?? (this.ending as Chunk));
  }

  /** Whether the origin must be paused. As a side effect, it asks the budget for more room if the fill needs it. */
  private isFull(): boolean {
    if (this.state === 'private') return this.position - this.chunksStart > PIECE_BYTES;
    return !this.window.admits(this.position, this.isOffered);
  }

  /** Lets go of what the store has or the owner has read, and resumes the origin if there is room. */
  private trim(): void {
    const mayBeInline = this.events && this.small && (this.state !== 'private' || this.isKept);
    if (this.state !== 'held' && !mayBeInline) this.dropUnneeded();
    if (!this.isPaused || this.isFull()) return;
    this.isPaused = false;
    this.origin.resume();
  }

  private dropUnneeded(): void {
    const needed = this.waiter ? this.wanted : Math.max(this.wanted, this.storedTo);
    for (let [chunk] = this.chunks; chunk && this.chunksStart + chunk.length <= needed; [chunk] = this.chunks) {
      this.chunksStart += chunk.length;
      this.chunks.shift();
    }
  }
}
