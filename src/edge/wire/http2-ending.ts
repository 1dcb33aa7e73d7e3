import type { Http2Stream } from 'node:http2';

/**
 * Calls `done` once all of a stream's input has been read, with whether the peer ended it. node:http2 emits `end` after
 * a reset as well, even one without an error code. They differ only in whether the stream had closed before its input did.
 */
export function onInputEnd(stream: Http2Stream, done: (whole: boolean) => void): void {
  const { push } = stream;
  const isOpen = (): boolean => !stream.closed && !stream.destroyed;
  // A stream that came with the preface may have ended before it was announced.
  const wasOpen = isOpen();
  let whole: boolean | undefined;
  stream.push = (chunk: unknown, encoding?: BufferEncoding): boolean => {
    if (chunk === null) whole ??= isOpen();
    return push.call(stream, chunk, encoding);
  };
  stream.on('end', () => done(whole ?? wasOpen));
}
