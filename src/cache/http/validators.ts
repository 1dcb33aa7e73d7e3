import { parseHttpDate } from '../../engine/cache';
import type { Fields } from '../../engine/http/fields';

interface Stored {
  readonly status: number;
  readonly fields: Fields;
}

const ENTITY_TAG = /(?:W\/)?"[^"]*"|[^\s,]+/g;

/**
 * Last-Modified is a strong validator if it is this much older than Date. A second would do if both were known to come
 * from one clock (RFC 9110, 8.8.2.2).
 */
const STRONG_AFTER_MS = 60_000;

function isStrongTag(tag: string | undefined): boolean {
  return /^(?!w\/)./i.test(tag ?? '');
}

/** Whether Last-Modified was so long before the response that no later write can have the same date. */
function isStrongDate(fields: Fields, receivedAt: number): boolean {
  const modified = parseHttpDate(fields.get('last-modified'), receivedAt);
  const date = parseHttpDate(fields.get('date'), receivedAt) ?? receivedAt;
  return modified !== undefined && date - modified >= STRONG_AFTER_MS;
}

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

/** If-Range takes a strong validator, exactly (RFC 9110, 13.1.5). */
export function allowsRange(request: Fields, stored: Fields, now: number): boolean {
  const condition = request.get('if-range');
  if (condition === undefined) return true;
  if (condition === stored.get('etag')) return isStrongTag(condition);
  return condition === stored.get('last-modified') && isStrongDate(stored, now);
}

export function isConditional(request: Fields): boolean {
  return request.has('if-none-match') || request.has('if-modified-since') || request.has('if-range');
}

/**
 * Makes a request conditional. An error's Last-Modified is left out, since it says nothing of a file that has taken its
 * place.
 */
export function addValidators(request: Fields, { status, fields }: Stored): void {
  const [tag, date] = [fields.get('etag'), fields.get('last-modified')];
  if (tag !== undefined) request.add('If-None-Match', tag);
  if (date !== undefined && status < 300) request.add('If-Modified-Since', date);
}

// The rest of this file decides whether two responses from the origin are about the same bytes.

/** Whether any change of the bytes would show in the headers, without which no parts are combined (RFC 9111, 3.4). */
export function hasStrongValidator(fields: Fields, receivedAt: number): boolean {
  return isStrongTag(fields.get('etag')) || isStrongDate(fields, receivedAt);
}

/** Whether nothing in the headers says that the bytes differ. */
export function looksAlike(stored: Fields, received: Fields): boolean {
  const agrees = (name: string): boolean => stored.get(name) === received.get(name);
  return agrees('etag') && agrees('content-encoding') && (isStrongTag(stored.get('etag')) || agrees('last-modified'));
}

/** Whether the answer to a HEAD is about the stored response (RFC 9111, 4.3.5). */
export function isConfirmedByHead(stored: Stored, status: number, fields: Fields): boolean {
  const length = fields.get('content-length');
  const isSameLength = length === undefined || length === stored.fields.get('content-length');
  const hasValidator = fields.has('etag') || fields.has('last-modified');
  return status === stored.status && isSameLength && hasValidator && looksAlike(stored.fields, fields);
}

/**
 * Whether a 304 is about the stored response (RFC 9111, 4.3.4). An origin that goes by If-Modified-Since also sends one
 * for another version that is no newer, as after a rollback. Asked by a tag alone, it can mean no other.
 */
export function isConfirmedBy304(stored: Fields, received: Fields, now: number): boolean {
  if (!stored.has('last-modified')) return true;
  const [tag, newTag] = [stored.get('etag'), received.get('etag')];
  if (tag !== undefined && newTag !== undefined) {
    if (opaque(tag) !== opaque(newTag)) return false;
    if (isStrongTag(tag)) return true;
  }
  const date = parseHttpDate(received.get('last-modified'), now);
  return date === undefined || date === parseHttpDate(stored.get('last-modified'), now);
}
