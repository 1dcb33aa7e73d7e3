import type { Socket } from 'node:net';
import type { Fields } from '../../engine/fields';

/** Up to this size, copying the parts together is cheaper than a gathering write. */
const COPY_BYTES = 16 * 2 ** 10;
const SLAB_BYTES = 4 * COPY_BYTES;

let slab = Buffer.allocUnsafeSlow(SLAB_BYTES);
let slabUsed = 0;

/** Header lines as they go on the wire, without the empty line that ends them. */
export function linesOf(fields: Fields): string {
  const { raw } = fields;
  let text = '';
  // biome-ignore lint/style/useTemplate: a template converts each part first, which takes a quarter longer
  for (let index = 0; index < raw.length; index += 2) text = text + raw[index] + ': ' + raw[index + 1] + '\r\n';
  return text;
}

/** Gathers the pieces of an HTTP/1 message, so that all that is ready in one turn of the event loop is one write. */
export class Outbox {
  private parts: (string | Uint8Array)[] = [];
  private bytes = 0;
  private scheduled = false;

  constructor(private readonly socket: Socket) {}

  /** Text is one character a byte. */
  add(part: string | Uint8Array): void {
    this.parts.push(part);
    this.bytes += part.length;
  }

  addChunk(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    this.add(`${chunk.length.toString(16)}\r\n`);
    this.add(chunk);
    this.add('\r\n');
  }

  addLastChunk(trailers?: Fields): void {
    this.add(trailers ? `0\r\n${linesOf(trailers)}\r\n` : '0\r\n\r\n');
  }

  /** Writes by the end of this turn. False means that the socket is full, and will emit `drain`. */
  flushSoon(): boolean {
    if (this.bytes > COPY_BYTES) this.flush();
    else if (!this.scheduled) {
      this.scheduled = true;
      process.nextTick(this.flushScheduled);
    }
    return this.socket.writableLength === 0 || !this.socket.writableNeedDrain;
  }

  private readonly flushScheduled = (): void => {
    this.scheduled = false;
    this.flush();
  };

  flush(): void {
    const { parts, bytes, socket } = this;
    if (parts.length === 0) return;
    this.parts = [];
    this.bytes = 0;
    if (!socket.writable) return;
    if (parts.length === 1) {
      socket.write(parts[0] as string | Uint8Array, 'latin1');
    } else if (bytes <= COPY_BYTES) {
      this.writeCopy(parts, bytes);
    } else {
      socket.cork();
      for (const part of parts) socket.write(part, 'latin1');
      socket.uncork();
    }
  }

  private writeCopy(parts: readonly (string | Uint8Array)[], bytes: number): void {
    if (slabUsed + bytes > SLAB_BYTES) {
      slab = Buffer.allocUnsafeSlow(SLAB_BYTES);
      slabUsed = 0;
    }
    let end = slabUsed;
    for (const part of parts) {
      if (typeof part === 'string') slab.write(part, end, 'latin1');
      else slab.set(part, end);
      end += part.length;
    }
    this.socket.write(slab.subarray(slabUsed, end));
    // What the kernel took at once may be written over. What the socket still holds may not.
    if (this.socket.writableLength > 0) slabUsed = end;
  }
}
