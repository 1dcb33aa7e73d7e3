import { parseHttpDate } from '../../engine/cache';
import type { Fields } from '../../engine/http/fields';
import { isStrongDate, isStrongTag, opaque, type Stored } from './validators';

// Whether two responses of the origin are about the same bytes.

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
