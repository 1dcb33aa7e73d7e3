import type { Fields } from '../../engine';
import type { Pace } from '../../engine/rules/throttle';
import type { BodySink, Flow } from '../../exchange';

const TICK_MS = 50;

/** Paces a response's body. While it holds anything back it refuses more, so the producer slows down too. */
class Throttle implements BodySink, Flow {
  private readonly queue: Uint8Array[] = [];
  private ending: { trailers: Fields | undefined } | undefined;
  private timer: NodeJS.Timeout | undefined;
  private blocked = false;
  /** How many bytes may go now. */
  private allowance: number;

  constructor(
    private readonly pace: Pace,
    private readonly client: BodySink,
    private readonly producer: Flow,
  ) {
    this.allowance = pace.afterBytes;
  }

  write(chunk: Uint8Array): boolean {
    this.queue.push(chunk);
    return this.release();
  }

  end(trailers?: Fields): void {
    this.ending = { trailers };
    this.release();
  }

  resume(): void {
    this.blocked = false;
    if (this.release()) this.producer.resume();
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.queue.length = 0;
    this.ending = undefined;
    this.producer.cancel();
  }

  /** Sends what is allowed, and tells whether there is room for more. */
  private release(): boolean {
    for (let chunk = this.queue[0]; chunk && this.allowance >= 1 && !this.blocked; chunk = this.queue[0]) {
      const piece = chunk.subarray(0, Math.floor(this.allowance));
      if (piece.length === chunk.length) this.queue.shift();
      else this.queue[0] = chunk.subarray(piece.length);
      this.allowance -= piece.length;
      this.blocked = !this.client.write(piece);
    }
    if (this.queue.length > 0) {
      if (!this.blocked) this.waitForAllowance();
      return false;
    }
    const { ending } = this;
    this.ending = undefined;
    if (ending) this.client.end(ending.trailers);
    return !ending && !this.blocked;
  }

  /** The allowance grows only while this timer runs, so a client that has stalled gets no burst when it reads again. */
  private waitForAllowance(): void {
    const since = performance.now();
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.allowance += (this.pace.bytesPerSecond * (performance.now() - since)) / 1000;
      if (this.release()) this.producer.resume();
    }, TICK_MS);
  }
}

export const THROTTLE = {
  keepsLength: true,
  leavesAlone: ({ afterBytes }: Pace, length: number): boolean => length <= afterBytes,
  open: (pace: Pace, next: BodySink, producer: Flow): BodySink & Flow => new Throttle(pace, next, producer),
};
