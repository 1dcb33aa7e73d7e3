import { domainToASCII } from 'node:url';
import { percentEncode } from '../../engine/http/path';
import { utf8Bytes } from '../../expression';

/** A URL as a client would put it on the wire. */
export interface WireUrl {
  readonly secure: boolean;
  readonly authority: string;
  readonly port: number;
  /** Path and query. Dot segments stay, since resolving them is the edge's work. */
  readonly target: string;
}

const URL_PARTS = /^(?:(https?):\/\/)?(\[[\da-f:.]+\]|[^\s/?#@:\\[\]]+)(?::(\d{1,5}))?([/?][^#]*)?(?:#.*)?$/is;

/** What a request line cannot hold, percent-encoded. */
export function encodeTarget(text: string): string {
  return utf8Bytes(text).replace(/[^!-~]/g, percentEncode);
}

/** A URL with no scheme is `http`, as in curl. */
export function splitUrl(url: string): WireUrl | undefined {
  const [, scheme = 'http', name, digits, rest = '/'] = URL_PARTS.exec(url) ?? [];
  const host = name && (utf8Bytes(name) === name ? name : domainToASCII(name));
  const secure = scheme.toLowerCase() === 'https';
  const port = digits ? Number(digits) : secure ? 443 : 80;
  if (!host || port > 65_535) return undefined;
  const target = encodeTarget(rest.startsWith('/') ? rest : `/${rest}`);
  return { secure, authority: digits ? `${host}:${digits}` : host, port, target };
}
