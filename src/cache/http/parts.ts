import { lengthIfExact, type Span } from '../../engine/cache';
import type { Fields } from '../../engine/http/fields';
import { declaredLength } from './stored-fields';

export function isEncoded(fields: Fields): boolean {
  return fields.tokens('content-encoding').some((coding) => coding !== 'identity');
}

/**
 * The length of the whole object, if a 206 carries exactly what there is of the span that was asked for.
 *
 * A range counts the bytes after encoding (RFC 9110, 14.1.2), but compression middleware cuts the plain file and then
 * compresses the cut. So an encoded part is believed only if its Content-Length agrees with its Content-Range.
 */
export function wholeLengthOf(fields: Fields, asked: Span): number | undefined {
  const length = lengthIfExact(fields.get('content-range'), asked);
  if (length === undefined) return undefined;
  const declared = declaredLength(206, fields);
  const isSound = declared === undefined ? !isEncoded(fields) : declared === Math.min(asked.end, length) - asked.start;
  return isSound ? length : undefined;
}
