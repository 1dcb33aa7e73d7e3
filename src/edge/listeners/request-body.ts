import { Readable } from 'node:stream';

/** A request's body, whatever the protocol. If the client stops short, it closes without having ended. */
export class RequestBody extends Readable {
  /** Whether the last byte has come. */
  arrived = false;
  /** Whether it is the client's turn: the body is wanted, and there is room for more. */
  awaited = false;

  constructor(private readonly onWanted: () => void) {
    super({ highWaterMark: 64 * 2 ** 10 });
  }

  override _read(): void {
    this.awaited = !this.arrived;
    this.onWanted();
  }

  /** False asks for no more until it is wanted. */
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
