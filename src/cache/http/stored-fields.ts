import { type CacheSettings, parseDirectives } from '../../engine/cache';
import type { Fields } from '../../engine/http/fields';

/** They concern one client or one hop (RFC 9111, 3.1), or are made anew for each response. */
const NEVER_STORED = [
  'set-cookie',
  'age',
  'x-cache',
  'proxy-authenticate',
  'proxy-authentication-info',
  'proxy-authorization',
];

/** Without these, the response could not be judged again, purged or read. */
const ALWAYS_STORED = /^((cdn-)?cache-control|cache-tag|vary|content-(length|encoding))$/;

/** The fields that `no-cache="…"` names. */
function withheldBy(value: string | undefined): string[] {
  if (value === undefined || !/no-cache/i.test(value)) return [];
  const names = parseDirectives(value).get('no-cache') ?? '';
  return names
    .toLowerCase()
    .split(/[\s,]+/)
    .filter((name) => !ALWAYS_STORED.test(name));
}

/** A copy of the fields, without those that must not be given to other clients. */
export function storedFields(received: Fields, receivedAt: number): Fields {
  const fields = received.clone();
  for (const name of NEVER_STORED) fields.remove(name);
  for (const name of withheldBy(received.get('cache-control'))) fields.remove(name);
  for (const name of withheldBy(received.get('cdn-cache-control'))) fields.remove(name);
  if (!fields.has('date')) fields.add('Date', new Date(receivedAt).toUTCString());
  return fields;
}

/** These describe the stored bytes, which a 304 does not change (RFC 9111, 3.2). */
const OF_THE_BYTES = new Set(['content-length', 'content-encoding', 'content-range', 'content-md5', 'etag']);

/** Frameworks put their default type on a 304, and browsers refuse a script or a style sheet that is `text/html`. */
const OF_THE_BYTES_AND_TYPE = new Set([...OF_THE_BYTES, 'content-type']);

/** The stored fields, updated by a 304 or by the answer to a HEAD. `status` is that of the update. */
export function freshened(stored: Fields, received: Fields, status: number, { profile }: CacheSettings): Fields {
  const kept = status === 304 && profile === 'cdn' ? OF_THE_BYTES_AND_TYPE : OF_THE_BYTES;
  const updates = [...received].filter(([name]) => !kept.has(name.toLowerCase()));
  const fields = stored.clone();
  fields.remove('date');
  for (const [name] of updates) fields.remove(name.toLowerCase());
  for (const [name, value] of updates) fields.add(name, value);
  return fields;
}

/** Makes the fields of a 206 those of the whole. */
export function describeWhole(fields: Fields, length: number): void {
  for (const name of ['content-range', 'content-md5', 'content-digest']) fields.remove(name);
  fields.set('Content-Length', String(length));
}

/** Undefined where it is not known before the end. */
export function declaredLength(status: number, fields: Fields): number | undefined {
  if (status === 204) return 0;
  const text = fields.get('content-length');
  return text !== undefined && /^\d{1,15}$/.test(text) ? Number(text) : undefined;
}
