import type { RequestHead } from './message';
import { escapeRawBytes, normalizePath } from './path';

/** What a request asks for. */
export interface Target {
  /** As sent, with its port if it has one. */
  readonly rawAuthority: string;
  readonly host: string;
  readonly port: number | undefined;
  /** As sent, before normalising. */
  readonly rawPath: string;
  readonly path: string;
  /** With its `?`; empty if there is none. It is as sent, except that bytes above 127 are percent-encoded. */
  readonly search: string;
}

export const NO_TARGET: Target = { rawAuthority: '', host: '', port: undefined, rawPath: '/', path: '/', search: '' };

const ABSOLUTE_FORM = /^https?:\/\/(?!:)([^/?\\]+)(.*)$/is;
const CANONICAL_HOST = /^[a-z\d.-]{0,254}[a-z\d]$/;
const AUTHORITY = /^([\w.~-]{0,255}?|\[[\da-f:.]{2,45}\])\.?(?::(\d{0,5}))?$/;

/** Undefined for a request that must get 400. An absolute target's host beats the Host header (RFC 9112, 3.2.2). */
export function parseTarget({ target, fields }: RequestHead): Target | undefined {
  let rawAuthority = fields.get('host') ?? '';
  let uri = target;
  if (!target.startsWith('/')) {
    const [, authority, rest = ''] = ABSOLUTE_FORM.exec(target) ?? [];
    if (authority === undefined) return undefined;
    rawAuthority = authority;
    uri = rest.startsWith('/') ? rest : `/${rest}`;
  }

  const mark = uri.indexOf('?');
  const rawPath = mark < 0 ? uri : uri.slice(0, mark);
  const search = mark < 0 ? '' : escapeRawBytes(uri.slice(mark));
  const path = normalizePath(rawPath);
  if (path === undefined || search.includes('#')) return undefined;

  if (CANONICAL_HOST.test(rawAuthority))
    return { rawAuthority, host: rawAuthority, port: undefined, rawPath, path, search };
  const [, host, digits] = AUTHORITY.exec(rawAuthority.toLowerCase()) ?? [];
  const port = digits ? Number(digits) : undefined;
  if (host === undefined || host.endsWith('.') || (port ?? 0) > 65_535) return undefined;
  return { rawAuthority, host, port, rawPath, path, search };
}
