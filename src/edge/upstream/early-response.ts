import type { Socket } from 'node:net';
import type { Fields } from '../../engine/http/fields';

// An origin may refuse an upload with a response such as 413, and close without reading the rest (RFC 9112, 9.5). Its
// kernel then resets the connection, and our next write fails while the response is still waiting to be read.

type WriteCallback = (error?: Error | null) => void;

const PEER_CLOSED = new Set(['EPIPE', 'ECONNRESET']);

const failedWriters = new WeakSet<Socket>();

/** Holds back the error of a write, at which Node would destroy the socket, until all that has arrived has been read. */
export function readBeforeWriteError(socket: Socket): void {
  const { _write: write, _writev: writev } = socket;
  const holding =
    (done: WriteCallback): WriteCallback =>
    (error) => {
      const isPeerClosed = PEER_CLOSED.has((error as NodeJS.ErrnoException | null | undefined)?.code ?? '');
      if (!isPeerClosed || socket.readableEnded) {
        done(error);
        return;
      }
      failedWriters.add(socket);
      socket.once('end', () => done(error));
    };
  socket._write = (chunk, encoding, done) => write.call(socket, chunk, encoding, holding(done));
  if (writev) socket._writev = (chunks, done) => writev.call(socket, chunks, holding(done));
}

/** Whether a write has found the connection reset. Reading it then ends as if it had been closed in order. */
export function hasFailedWrite(socket: Socket): boolean {
  return failedWriters.has(socket);
}

export function endsAtClose(fields: Fields): boolean {
  return !fields.has('content-length') && !fields.tokens('transfer-encoding').includes('chunked');
}

/**
 * Whether a reset may end a response whose body runs to the close of the connection. As a rule it means that the body was
 * cut short, but an origin that refuses an upload always closes that way.
 */
export function mayEndAtReset(requestHasBody: boolean, status: number): boolean {
  return requestHasBody && status >= 400;
}
