import { writeSync, writevSync } from 'node:fs';
import type { Socket } from 'node:net';
import type { Fields } from '../../engine/http/fields';
import { descriptorOf } from './llhttp';
import { atEndOfTurn } from './turn';

type Part = string | Uint8Array;

/** Up to this size, copying the parts together is cheaper than a gathering write. */
const COPY_BYTES = 16 * 2 ** 10;
const scratch = Buffer.allocUnsafeSlow(COPY_BYTES);

/** Copies the parts into `scratch`, which is good until the next call. */
function gather(parts: readonly Part[]): void {
  let end = 0;
  for (const part of parts) {
    if (typeof part === 'string') scratch.write(part, end, 'latin1');
    else scratch.set(part, end);
    end += part.length;
  }
}

function bytesOf(part: Part): Uint8Array {
  return typeof part === 'string' ? Buffer.from(part, 'latin1') : part;
}

/**
 * Writes straight to the descriptor, which is much cheaper than a stream's write. Returns how many bytes the kernel
 * took.
 */
function writeAtOnce(descriptor: number, parts: readonly Part[], bytes: number): number {
  try {
    if (bytes > COPY_BYTES) return writevSync(descriptor, parts.map(bytesOf));
    gather(parts);
    return writeSync(descriptor, scratch, 0, bytes);
  } catch {
    // The kernel's buffer is full, or the connection is broken. The caller falls back on `socket.write`, which waits in
    // the first case and reports the error in the second.
    return 0;
  }
}

/** Gathers the pieces of HTTP/1 messages, so that all that is ready in one turn of the event loop is one write. */
export class Outbox {
  /** How many bytes have been flushed. */
  written = 0;
  private parts: Part[] = [];
  private bytes = 0;
  private isDue = false;
  private descriptor: number | undefined = undefined;

  constructor(private readonly socket: Socket) {}

  /** Buffers a part until the next flush. A string is written as latin1, one byte for each character. */
  add(part: Part): void {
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
    this.add(`0\r\n${trailers?.text ?? ''}\r\n`);
  }

  /** Writes by the end of this turn. False means that the socket is full, and will emit `drain`. */
  flushSoon(): boolean {
    if (this.bytes > COPY_BYTES) this.flush();
    else if (!this.isDue) {
      this.isDue = true;
      atEndOfTurn(this.flush);
    }
    return this.socket.writableLength === 0 || !this.socket.writableNeedDrain;
  }

  readonly flush = (): void => {
    const { parts, bytes, socket } = this;
    this.isDue = false;
    if (parts.length === 0) return;
    this.parts = [];
    this.bytes = 0;
    if (!socket.writable) return;
    this.written += bytes;
    this.descriptor ??= descriptorOf(socket);
    const descriptor = socket.writableLength === 0 ? this.descriptor : undefined;
    const taken = descriptor === undefined ? 0 : writeAtOnce(descriptor, parts, bytes);
    if (taken < bytes) this.enqueue(parts, bytes, taken);
  };

  private enqueue(parts: readonly Part[], bytes: number, taken: number): void {
    const { socket } = this;
    if (bytes <= COPY_BYTES) {
      gather(parts);
      socket.write(Buffer.from(scratch.subarray(taken, bytes)));
      return;
    }
    let skip = taken;
    socket.cork();
    for (const part of parts) {
      if (skip < part.length) socket.write(bytesOf(part).subarray(skip));
      skip = Math.max(skip - part.length, 0);
    }
    socket.uncork();
  }
}
