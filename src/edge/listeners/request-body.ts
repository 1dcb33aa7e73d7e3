import { Readable } from 'node:stream';

/** A request's body, whatever the protocol. If the client stops short, it closes without having ended. */
export class RequestBody extends Readable {
  /** Whether the last byte has come. */
  arrived = false;
  /** Whether the edge is waiting for the client to send more. Only then does the stall timeout run. */
  awaited = false;

  constructor(private readonly onWanted: () => void) {
    super({ highWaterMark: 64 * 2 ** 10 });
  }

  override _read(): void {
    this.awaited = !this.arrived;
    this.onWanted();
  }

  /** Returns false when the buffer is full. The connection should then stop reading until `onWanted` is called. */
  receive(chunk: Uint8Array): boolean {
    if (this.destroyed || this.push(chunk)) return true;
    this.awaited = false;
    return false;
  }

  conclude(): void {
    this.arrived = true;
    this.awaited = false;
    if (!this.destroyed) this.push(null);
  }

  /** The exchange is over. A body that came whole stays readable. */
  abandon(): void {
    this.awaited = false;
    if (!this.arrived) this.destroy();
  }
}
