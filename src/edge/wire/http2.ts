import type { Http2Stream, OutgoingHttpHeaders } from 'node:http2';
import { Fields } from '../../engine/http/fields';
import { HOP_BY_HOP } from '../../engine/http/hop-by-hop';

/**
 * The largest `maxSessionMemory`, in megabytes, which in effect turns that limit off, as grpc-js does. Node never takes
 * the unsent bytes of a reset stream off its count, although it frees them, so any real limit is reached in the end, and
 * from then on the connection refuses every stream. What bounds a connection's memory is the limits on its streams and
 * on their heads, and back-pressure on each body.
 */
export const SESSION_MEMORY_MB = 2 ** 32 - 1;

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

/** The headers of which node:http2 refuses to send a second line (`kSingleValueFields` in its internal/http2/util.js). */
const SINGLE_LINE: ReadonlySet<string> = new Set(
  `access-control-allow-credentials access-control-max-age access-control-request-method age authorization
  content-encoding content-language content-length content-location content-md5 content-range content-type date dnt etag
  expires from host if-match if-modified-since if-none-match if-range if-unmodified-since last-modified location
  max-forwards proxy-authorization range referer retry-after tk upgrade-insecure-requests user-agent
  x-content-type-options`.split(/\s+/),
);

/** Response headers that hold a URL, a date or a number, which two values joined by a comma would not be. */
const FIRST_LINE_COUNTS: ReadonlySet<string> = new Set(
  'age content-location date expires last-modified location retry-after'.split(' '),
);

type Message = 'request' | 'response';

/** Makes one line of the several that a header in SINGLE_LINE has. */
function singleLine(name: string, values: readonly string[], message: Message): string {
  // A coding that is named twice has been applied twice.
  if (name === 'content-encoding') return values.join(', ');
  if (message === 'response' && FIRST_LINE_COUNTS.has(name)) return values[0] as string;
  // Browsers go by the last Content-Type.
  if (message === 'response' && name === 'content-type') return values.at(-1) as string;
  // An origin gets every value that the rules have seen, and never just one that they did not test by itself.
  return [...new Set(values)].join(', ');
}

/** Fields as node:http2 takes them. A repeated header keeps its separate lines wherever Node allows that. */
export function blockOf(fields: Fields, message: Message): OutgoingHttpHeaders {
  const block: Record<string, string | string[]> = Object.create(null);
  let repeated: Map<string, string[]> | undefined;
  for (const [written, value] of fields) {
    const name = written.toLowerCase();
    if (HOP_BY_HOP.has(name)) continue;
    const before = block[name];
    if (before === undefined) {
      block[name] = value;
    } else if (Array.isArray(before)) {
      before.push(value);
    } else {
      const values = [before, value];
      block[name] = values;
      repeated ??= new Map();
      repeated.set(name, values);
    }
  }
  for (const [name, values] of repeated ?? []) {
    if (name === 'cookie') block[name] = values.join('; ');
    else if (SINGLE_LINE.has(name)) block[name] = singleLine(name, values, message);
  }
  return block;
}
