import { type Readable, Transform } from 'node:stream';
import type { Fields } from '../../engine';
import type { GrpcWebCall } from '../../engine/http/grpc-web';
import type { BodySink, Flow } from '../../exchange';

// Translates the bodies of a gRPC-Web call. engine/http/grpc-web.ts describes the protocol, and translates the heads.

/** Each frame starts with one byte of flags, and its length in four. */
const PREFIX_BYTES = 5;
const TRAILERS_FLAG = 0x80;
const NO_BYTES: Buffer = Buffer.alloc(0);

function trailersFrame(trailers: Fields): Buffer {
  const lines = Array.from(trailers, ([name, value]) => `${name.toLowerCase()}:${value}\r\n`).join('');
  const frame = Buffer.alloc(PREFIX_BYTES + lines.length);
  frame.writeUInt8(TRAILERS_FLAG, 0);
  frame.writeUInt32BE(lines.length, 1);
  frame.write(lines, PREFIX_BYTES, 'latin1');
  return frame;
}

/** Finds where the frames of a gRPC body end, as its chunks go by. It keeps none of a message. */
class FrameScanner {
  private prefixBytesSeen = 0;
  /** While the prefix is being read, the part of the length that has come. After it, the bytes still to come. */
  private length = 0;

  get isBetweenFrames(): boolean {
    return this.prefixBytesSeen === 0;
  }

  /** Returns the offset just past each frame that ends in this chunk. */
  scan(chunk: Uint8Array): number[] {
    const ends: number[] = [];
    let offset = 0;
    while (offset < chunk.length) {
      if (this.prefixBytesSeen < PREFIX_BYTES) {
        if (this.prefixBytesSeen > 0) this.length = this.length * 256 + (chunk[offset] as number);
        this.prefixBytesSeen++;
        offset++;
      } else {
        const taken = Math.min(this.length, chunk.length - offset);
        this.length -= taken;
        offset += taken;
      }
      if (this.prefixBytesSeen === PREFIX_BYTES && this.length === 0) {
        this.prefixBytesSeen = 0;
        ends.push(offset);
      }
    }
    return ends;
  }
}

/**
 * Turns a gRPC response's body into a gRPC-Web one as it streams. In the text form each frame is encoded and padded by
 * itself, so that a client can decode a message without waiting for the next.
 */
class GrpcWebResponse implements BodySink, Flow {
  private readonly frames = new FrameScanner();
  /** Up to two bytes of an unfinished frame, since base64 encodes three at a time. */
  private unencoded = NO_BYTES;

  constructor(
    private readonly isText: boolean,
    private readonly next: BodySink,
    private readonly producer: Flow,
    private readonly abort: () => void,
  ) {}

  write(chunk: Uint8Array): boolean {
    const frameEnds = this.frames.scan(chunk);
    const output = this.isText ? this.encode(chunk, frameEnds) : chunk;
    return output.length === 0 || this.next.write(output);
  }

  end(trailers?: Fields): void {
    // The client would read the trailers as the rest of the unfinished message.
    if (!this.frames.isBetweenFrames) {
      this.abort();
      return;
    }
    if (trailers) this.write(trailersFrame(trailers));
    this.next.end();
  }

  resume(): void {
    this.producer.resume();
  }

  cancel(): void {
    this.producer.cancel();
  }

  private encode(chunk: Uint8Array, frameEnds: readonly number[]): Buffer {
    const bytes = Buffer.concat([this.unencoded, chunk]);
    let text = '';
    let start = 0;
    for (const frameEnd of frameEnds) {
      const end = this.unencoded.length + frameEnd;
      text += bytes.toString('base64', start, end);
      start = end;
    }
    const lastWholeGroup = bytes.length - ((bytes.length - start) % 3);
    this.unencoded = Buffer.from(bytes.subarray(lastWholeGroup));
    return Buffer.from(text + bytes.toString('base64', start, lastWholeGroup), 'latin1');
  }
}

export const GRPC_WEB = {
  keepsLength: false,
  leavesAlone: (): boolean => false,
  open: (call: GrpcWebCall, next: BodySink, producer: Flow, abort: () => void): BodySink & Flow =>
    new GrpcWebResponse(call.isTextResponse, next, producer, abort),
};

/** Decodes whole groups of four characters, any of which may be padded. Undefined if they are not base64. */
function decodeGroups(text: string): Buffer | undefined {
  // Node stops decoding at the first padding, so the text is split after each.
  const pieces = text.split(/(?<==)(?!=)/);
  const isValid = pieces.every((piece) => piece.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(piece));
  return isValid ? Buffer.concat(pieces.map((piece) => Buffer.from(piece, 'base64'))) : undefined;
}

/**
 * Decodes the body of a request in the text form, at the pace of its reader. If it is not base64, `onMalformed` is
 * called. Then, and if the client stops short, the result closes without having ended, as a RequestBody does.
 */
export function decodeGrpcWebText(body: Readable, onMalformed: () => void): Readable {
  let undecoded = '';
  const refuse = (): void => {
    onMalformed();
    decoded.destroy();
  };
  const decoded = new Transform({
    transform(chunk: Buffer, _encoding, done): void {
      const text = undecoded + chunk.toString('latin1');
      const lastWholeGroup = text.length - (text.length % 4);
      undecoded = text.slice(lastWholeGroup);
      const bytes = decodeGroups(text.slice(0, lastWholeGroup));
      if (bytes) done(null, bytes);
      else refuse();
    },
    flush(done): void {
      if (undecoded === '') done();
      else refuse();
    },
  });
  if (body.destroyed) return decoded.destroy();
  body.once('close', () => {
    if (!body.readableEnded) decoded.destroy();
  });
  return body.pipe(decoded);
}
