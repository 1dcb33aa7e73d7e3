import type { Http2Stream, OutgoingHttpHeaders } from 'node:http2';
import { Fields } from '../../engine/http/fields';
import { HOP_BY_HOP } from '../../engine/http/hop-by-hop';

/**
 * Calls `done` once all of a stream's input has been read. `whole` is true if the peer sent END_STREAM, and false if it
 * reset the stream. node:http2 emits `end` in both cases, and has no API that tells them apart. But after a reset it
 * marks the stream closed before it pushes the end of the input, so `push` is wrapped to see which came first.
 */
export function onInputEnd(stream: Http2Stream, done: (whole: boolean) => void): void {
  const { push } = stream;
  const isOpen = (): boolean => !stream.closed && !stream.destroyed;
  // For a request that arrived together with the connection preface, the end may have been pushed before this call.
  const wasOpen = isOpen();
  let whole: boolean | undefined;
  stream.push = (chunk: unknown, encoding?: BufferEncoding): boolean => {
    if (chunk === null) whole ??= isOpen();
    return push.call(stream, chunk, encoding);
  };
  stream.on('end', () => done(whole ?? wasOpen));
}

/** The lines of a header block, without its pseudo-headers. */
export function fieldsOfBlock(raw: readonly string[]): Fields {
  let first = 0;
  while (raw[first]?.startsWith(':')) first += 2;
  return new Fields(raw.slice(first));
}

/** Fields as node:http2 takes them. It refuses a second line of most headers, so all but Set-Cookie are joined. */
export function blockOf(fields: Fields): OutgoingHttpHeaders {
  const block: Record<string, string | string[]> = Object.create(null);
  for (const [written, value] of fields) {
    const name = written.toLowerCase();
    if (HOP_BY_HOP.has(name)) continue;
    const before = block[name];
    if (before === undefined) block[name] = name === 'set-cookie' ? [value] : value;
    else if (Array.isArray(before)) before.push(value);
    else block[name] = `${before}${name === 'cookie' ? '; ' : ', '}${value}`;
  }
  return block;
}
