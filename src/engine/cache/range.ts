/** From `start` up to, and without, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** `first-last`, `first-` (`last` is Infinity), or `-suffix`. */
export type ByteRange = { readonly first: number; readonly last: number } | { readonly suffix: number };

/** A request for more is answered whole, as RFC 9110, 14.2 allows. */
const MOST_RANGES = 100;

/** Undefined for a Range that must be ignored. */
export function parseRange(value: string | undefined): ByteRange[] | undefined {
  if (value?.slice(0, 6).toLowerCase() !== 'bytes=') return undefined;
  const ranges: ByteRange[] = [];
  for (const member of value.slice(6).split(',')) {
    if (member.trim() === '') continue;
    const [, first, last] = /^(\d*)-(\d*)$/.exec(member.trim()) ?? [];
    if (first) {
      const range = { first: Math.min(Number(first), 2 ** 52), last: last ? Number(last) : Number.POSITIVE_INFINITY };
      if (range.last < range.first) return undefined;
      ranges.push(range);
    } else if (last) ranges.push({ suffix: Number(last) });
    else return undefined;
  }
  return ranges.length > 0 && ranges.length <= MOST_RANGES ? ranges : undefined;
}

/** Those of the ranges that a body of this length can satisfy, in the order asked. */
export function spansOf(ranges: readonly ByteRange[], length: number): Span[] {
  return ranges
    .map((range) =>
      'suffix' in range
        ? { start: Math.max(length - range.suffix, 0), end: length }
        : { start: range.first, end: Math.min(range.last + 1, length) },
    )
    .filter(({ start, end }) => start < end);
}

export function rangeHeader({ start, end }: Span): string {
  return `bytes=${start}-${end - 1}`;
}

export function contentRange({ start, end }: Span, length: number): string {
  return `bytes ${start}-${end - 1}/${length}`;
}

/** The length of the whole, if a 206 brings exactly what there is of the span that was asked for. */
export function lengthIfExact(value: string | undefined, asked: Span): number | undefined {
  const [, first, last, length] = (/^bytes (\d{1,15})-(\d{1,15})\/(\d{1,15})$/i.exec(value ?? '') ?? []).map(Number);
  if (first === undefined || last === undefined || length === undefined || first > last) return undefined;
  return first === asked.start && last + 1 === Math.min(asked.end, length) ? length : undefined;
}

/** The whole segments that a span touches. */
export function widened({ start, end }: Span, segmentBytes: number): Span {
  return { start: start - (start % segmentBytes), end: Math.ceil(end / segmentBytes) * segmentBytes };
}

export function segmentAt(offset: number, segmentBytes: number): Span {
  return widened({ start: offset, end: offset + 1 }, segmentBytes);
}
