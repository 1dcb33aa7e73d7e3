import type { Fields } from '../../engine';
import type { Span } from '../../engine/cache';
import type { Failure, Flow } from '../../exchange';
import { frame, select } from '../http/selection';
import { respondFrom } from '../serving/respond';
import type { Visit } from '../serving/visit';
import { Fill } from './fill';

/** A response as the whole object's: a 206 is a 200 with the length of the whole, and `span` says what it brings. */
interface Whole {
  readonly status: number;
  readonly fields: Fields;
  readonly length: number | undefined;
  readonly span: Span;
}

/**
 * Answers the client's conditions and Range from a response that is not stored, as it passes. 'uncut': it should be
 * relayed as it is. 'short': it does not bring the client's bytes, or not in their order.
 */
export function cutInPassing(
  visit: Visit,
  origin: Flow,
  { status, fields, length, span }: Whole,
  failEarly: (failure: Failure) => void,
): Fill | 'uncut' | 'short' {
  const selection = select(visit.request, status, fields, length);
  const { kind, spans } = selection;
  const isInOrder = spans.every(({ start, end }, at) => start >= (spans[at - 1]?.end ?? span.start) && end <= span.end);
  if (!isInOrder) return span.end - span.start === length ? 'uncut' : 'short';
  if (kind === 'whole' || kind === 'head' || kind === 'needs-length') return 'uncut';

  const fill = new Fill(visit.tiers, origin, span);
  fill.keepPrivate();
  const source = { isArriving: true, read: fill.read.bind(fill), close: () => fill.leave() };
  respondFrom(visit, frame(selection, status, fields, length), source, failEarly);
  return fill;
}
