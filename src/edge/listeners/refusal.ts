import { STATUS_CODES } from 'node:http';
import { Fields } from '../../engine/http/fields';
import type { RequestHead } from '../../engine/http/message';
import type { Exchange } from '../../exchange';
import { LIMITS } from '../../model/limits';

/** The answer to a request that never reaches the rules. Over HTTP/1 the connection is closed after it. */
export interface Refusal {
  readonly status: number;
  readonly text: string;
  /** The request is a HEAD, so only the text's length is sent. */
  readonly isHeadOnly?: boolean;
}

/** A parser reads on past the limit, so that the answer can say which part of a head is too large. */
export const PARSED_HEAD_BYTES = 2 * LIMITS.requestHeadBytes;

const HEAD_TOO_LARGE: Refusal = {
  status: 431,
  text: `The request head is larger than the limit of ${LIMITS.requestHeadBytes / 2 ** 10} KB.`,
};
const TARGET_TOO_LONG: Refusal = { ...HEAD_TOO_LARGE, status: 414 };
const AMBIGUOUS_FRAMING: Refusal = { status: 400, text: 'The length of the request body is ambiguous.' };
const MALFORMED: Refusal = { status: 400, text: 'The request is not well-formed HTTP.' };
export const TOO_SLOW: Refusal = { status: 408, text: 'The request took too long to arrive.' };
export const TOO_MANY_CONNECTIONS: Refusal = { status: 503, text: 'The edge has too many connections. Try again.' };

export function refusalOfParseError(code: string | undefined): Refusal {
  if (code === 'HPE_HEADER_OVERFLOW') return HEAD_TOO_LARGE;
  return /CONTENT_LENGTH|TRANSFER_ENCODING/.test(code ?? '') ? AMBIGUOUS_FRAMING : MALFORMED;
}

/** The checks that the parsers leave to their users: RFC 9112, sections 3.2 and 6.1, and RFC 9110, section 10.1.1. */
export function refusalOf({ method, target, version, fields }: RequestHead): Refusal | undefined {
  const { raw } = fields;
  let bytes = method.length + target.length + version.length + 6;
  let hosts = 0;
  for (let index = 0; index < raw.length; index += 2) {
    const name = raw[index] as string;
    bytes += name.length + (raw[index + 1] as string).length + 4;
    if (name.length === 4 && (name === 'Host' || name.toLowerCase() === 'host')) hosts++;
  }
  if (bytes > LIMITS.requestHeadBytes)
    return target.length > LIMITS.requestHeadBytes ? TARGET_TOO_LONG : HEAD_TOO_LARGE;
  if (method === '') return MALFORMED;
  if (version === 'HTTP/2') {
    if (/[^!-~\x80-\xff]/.test(target)) return MALFORMED;
    // node:http, like some origins, would make of `delete` the DELETE that a rule denies.
    if (method !== 'GET' && /[a-z]/.test(method)) return { status: 501, text: 'A method is written in capitals.' };
  }
  if (method === 'CONNECT') return { status: 501, text: 'This is not a forward proxy.' };
  if (version !== 'HTTP/1.1' && version !== 'HTTP/1.0' && version !== 'HTTP/2') {
    return { status: 505, text: 'This version of HTTP is not supported.' };
  }

  if (hosts > 1) return { status: 400, text: 'The request has more than one Host header.' };
  if (hosts === 0 && version !== 'HTTP/1.0') return { status: 400, text: 'The request has no Host header.' };

  if (fields.has('transfer-encoding')) {
    const codings = fields.tokens('transfer-encoding');
    const endsInChunks = codings.length > 0 && codings.indexOf('chunked') === codings.length - 1;
    if (!endsInChunks || version === 'HTTP/1.0' || fields.has('content-length')) return AMBIGUOUS_FRAMING;
    if (fields.get('transfer-encoding')?.toLowerCase() !== 'chunked') {
      return { status: 501, text: 'The only transfer coding is chunked.' };
    }
  }

  if (fields.has('expect') && fields.tokens('expect').some((expectation) => expectation !== '100-continue')) {
    return { status: 417, text: 'The only expectation is 100-continue.' };
  }
  return undefined;
}

const REFUSAL_TYPE = 'text/plain; charset=utf-8';

export function sendRefusal(exchange: Exchange, { status, text }: Refusal): void {
  exchange.send(status, new Fields(['Content-Type', REFUSAL_TYPE]), Buffer.from(`${text}\n`));
}

export function http1Refusal({ status, text, isHeadOnly }: Refusal, date: string): string {
  const lines = [`Date: ${date}`, `Content-Type: ${REFUSAL_TYPE}`, `Content-Length: ${text.length + 1}`];
  const content = isHeadOnly ? '' : `${text}\n`;
  return `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${lines.join('\r\n')}\r\nConnection: close\r\n\r\n${content}`;
}
