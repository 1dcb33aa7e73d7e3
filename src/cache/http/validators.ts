import { parseHttpDate } from '../../engine/cache';
import type { Fields } from '../../engine/http/fields';

export interface Stored {
  readonly status: number;
  readonly fields: Fields;
}

const ENTITY_TAG = /(?:W\/)?"[^"]*"|[^\s,]+/g;

/** A second would do if Date and Last-Modified were known to come from one clock (RFC 9110, 8.8.2.2). */
const STRONG_AFTER_MS = 60_000;

export function isStrongTag(tag: string | undefined): boolean {
  return /^(?!w\/)./i.test(tag ?? '');
}

/** Whether Last-Modified was so long before the response that no later write can have the same date. */
export function isStrongDate(fields: Fields, receivedAt: number): boolean {
  const modified = parseHttpDate(fields.get('last-modified'), receivedAt);
  const date = parseHttpDate(fields.get('date'), receivedAt) ?? receivedAt;
  return modified !== undefined && date - modified >= STRONG_AFTER_MS;
}

export function opaque(tag: string): string {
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

/** The date of an error page says nothing of the file that may since have taken its place. */
export function addValidators(request: Fields, { status, fields }: Stored): void {
  const [tag, date] = [fields.get('etag'), fields.get('last-modified')];
  if (tag !== undefined) request.add('If-None-Match', tag);
  if (date !== undefined && status < 300) request.add('If-Modified-Since', date);
}
