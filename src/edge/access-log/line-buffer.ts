import type { Destination } from './destination';

const GATHER_MS = 20;
const CLOSING_MS = 2000;
const NEWLINE = 0x0a;

/** Where the next write ends: after as many whole lines as fit in `most` bytes, and at least one. */
function endOfWrite(bytes: Buffer, start: number, most: number): number {
  if (bytes.length - start <= most) return bytes.length;
  const last = bytes.lastIndexOf(NEWLINE, start + most - 1);
  return (last >= start ? last : bytes.indexOf(NEWLINE, start)) + 1;
}

/** Gathers lines and writes them in the background. When the destination falls behind or fails, lines are dropped. */
export class LineBuffer {
  /** Lines lost since the start. */
  dropped = 0;
  private lines: string[] = [];
  private waiting = 0;
  private isLosing = false;
  private isClosed = false;
  private timer: NodeJS.Timeout | undefined = undefined;
  private writing: Promise<void> | undefined = undefined;

  constructor(
    private readonly destination: Destination,
    /** How many characters may wait, beside those being written. */
    private readonly capacity: number,
    private readonly warn: (message: string) => void,
  ) {}

  add(line: string): void {
    if (this.isClosed) return;
    if (this.waiting + line.length > this.capacity) {
      this.lose(1, 'it is not being read or written fast enough');
      return;
    }
    this.lines.push(line);
    this.waiting += line.length;
    if (!this.writing) this.timer ??= setTimeout(() => this.flush(), GATHER_MS);
  }

  /** Writes what is left, unless the destination has stalled. */
  async close(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    const closed = (async () => {
      await this.writing;
      await this.flush();
      await this.destination.close();
    })();
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([closed, new Promise((resolve) => (timer = setTimeout(resolve, CLOSING_MS)))]);
    clearTimeout(timer);
  }

  private flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.waiting = 0;
    this.writing = this.write(this.lines.splice(0)).then(() => {
      this.writing = undefined;
      if (this.lines.length > 0 && !this.isClosed) this.timer = setTimeout(() => this.flush(), GATHER_MS);
    });
    return this.writing;
  }

  private async write(lines: readonly string[]): Promise<void> {
    if (lines.length === 0) return;
    const droppedBefore = this.dropped;
    const bytes = Buffer.from(`${lines.join('\n')}\n`);
    let start = 0;
    try {
      while (start < bytes.length) {
        const end = endOfWrite(bytes, start, this.destination.atomicBytes);
        await this.destination.write(bytes.subarray(start, end));
        start = end;
      }
    } catch (error) {
      this.lose(bytes.subarray(start).filter((byte) => byte === NEWLINE).length, (error as Error).message);
    }
    if (!this.isLosing || this.dropped > droppedBefore) return;
    this.isLosing = false;
    this.warn(`The access log is written again. Lines lost so far: ${this.dropped}.`);
  }

  private lose(count: number, reason: string): void {
    if (!this.isLosing) this.warn(`The access log is losing lines: ${reason}.`);
    this.isLosing = true;
    this.dropped += count;
  }
}
