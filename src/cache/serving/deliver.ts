import type { Fields } from '../../engine';
import type { Failure } from '../../exchange';
import type { Fill } from '../fetching/fill';
import { frame, type Selection, select } from '../http/selection';
import type { Entry } from '../items/entry';
import { respondFrom, respondWith } from './respond';
import type { Match, Reuse } from './reuse';
import { StoredBody } from './stored-body';
import type { Visit } from './visit';

export function selectionOf({ request }: Visit, entry: Entry): Selection {
  return select(request, entry.status, entry.fields, entry.head.length);
}

/** Answers from an entry, with fields that are ready for the client. `failEarly` takes a failure before the first byte. */
export function deliver(
  visit: Visit,
  entry: Entry,
  fields: Fields,
  failEarly: (failure: Failure) => void,
  fill?: Fill,
): void {
  const { body, length } = entry.head;
  const message = frame(selectionOf(visit, entry), entry.status, fields, length);
  if ('id' in body) respondFrom(visit, message, new StoredBody(visit, entry, body.id, fill), failEarly);
  else if (!visit.isGone) respondWith(visit, message, entry.bytes);
}

export function deliverStored(
  visit: Visit,
  { entry, view }: Match,
  { status, parameters }: Reuse,
  failEarly: (failure: Failure) => void,
): void {
  if (visit.isGone) return;
  visit.ctx.cacheStatus = status;
  deliver(visit, entry, view.clientFields(visit.tiers.now(), status, parameters), failEarly);
}
