import { parseHttpDate } from '../../engine/cache';
import type { Fields } from '../../engine/fields';

interface Stored {
  readonly status: number;
  readonly fields: Fields;
}

const ENTITY_TAG = /(?:W\/)?"[^"]*"|[^\s,]+/g;

function opaque(tag: string): string {
  return tag.startsWith('W/') ? tag.slice(2) : tag;
}

/** Whether the client's copy is as good as the stored one (RFC 9111, 4.3.2). */
export function isNotModified(request: Fields, stored: Fields, now: number): boolean {
  const tags = request.get('if-none-match');
  if (tags !== undefined) {
    const own = stored.get('etag');
    return tags === '*' || (own !== undefined && (tags.match(ENTITY_TAG)?.map(opaque).includes(opaque(own)) ?? false));
  }
  const since = parseHttpDate(request.get('if-modified-since'), now);
  if (since === undefined) return false;
  const modified = parseHttpDate(stored.get('last-modified') ?? stored.get('date'), now);
  return modified !== undefined && modified <= since;
}

/** If-Range takes a strong entity tag or the exact date (RFC 9110, 13.1.5). */
export function allowsRange(request: Fields, stored: Fields): boolean {
  const condition = request.get('if-range');
  if (condition === undefined) return true;
  return !condition.startsWith('W/') && (condition === stored.get('etag') || condition === stored.get('last-modified'));
}

export function isConditional(request: Fields): boolean {
  return request.has('if-none-match') || request.has('if-modified-since') || request.has('if-range');
}

/** The date of an error page says nothing of the file that may since have taken its place. */
export function addValidators(request: Fields, { status, fields }: Stored): void {
  const [tag, date] = [fields.get('etag'), fields.get('last-modified')];
  if (tag !== undefined) request.add('If-None-Match', tag);
  if (date !== undefined && status < 300) request.add('If-Modified-Since', date);
}

function hasStrongTag(fields: Fields): boolean {
  return fields.get('etag')?.startsWith('W/') === false;
}

/** Whether a change of the bytes would show in the headers. */
export function hasVersion(fields: Fields): boolean {
  return hasStrongTag(fields) || fields.has('last-modified');
}

/** Whether nothing in the headers says that the bytes differ. */
export function looksAlike(stored: Fields, received: Fields): boolean {
  const agrees = (name: string): boolean => stored.get(name) === received.get(name);
  return agrees('etag') && agrees('content-encoding') && (hasStrongTag(stored) || agrees('last-modified'));
}

export function isSameVersion(stored: Fields, received: Fields): boolean {
  return hasVersion(stored) && looksAlike(stored, received);
}

/** Undefined where it is not known before the end. */
export function declaredLength(status: number, fields: Fields): number | undefined {
  if (status === 204) return 0;
  const text = fields.get('content-length');
  return text !== undefined && /^\d{1,15}$/.test(text) ? Number(text) : undefined;
}

/** Whether the answer to a HEAD is about the stored response (RFC 9111, 4.3.5). */
export function confirms(stored: Stored, status: number, fields: Fields): boolean {
  const length = fields.get('content-length');
  const isSameLength = length === undefined || length === stored.fields.get('content-length');
  return status === stored.status && isSameLength && isSameVersion(stored.fields, fields);
}

/** These describe the stored bytes, which a 304 does not change (RFC 9111, 3.2). */
const OF_THE_BYTES = new Set(['content-length', 'content-encoding', 'content-range', 'content-md5', 'etag']);

/** The stored fields, updated by a 304 or by the answer to a HEAD. */
export function freshened(stored: Fields, received: Fields): Fields {
  const updates = [...received].filter(([name]) => !OF_THE_BYTES.has(name.toLowerCase()));
  const fields = stored.clone();
  fields.remove('date');
  for (const [name] of updates) fields.remove(name.toLowerCase());
  for (const [name, value] of updates) fields.add(name, value);
  return fields;
}
