import type { Failure } from '../../edge/exchange';
import type { CacheStatus, Fields } from '../../engine';
import { frame, type Selection, select } from '../http/selection';
import type { Entry, View } from './entry';
import type { Fill } from './fill';
import { respondFrom, respondWith } from './respond';
import { StoredBody } from './stored-body';
import type { Visit } from './visit';

/** A stored response that a request could be answered from. */
export interface Match {
  readonly entry: Entry;
  readonly view: View;
  /** When it went stale, or will: by its TTL or by a soft purge. */
  readonly staleAt: number;
  /** Whether all the bytes that the request needs are stored or arriving. */
  readonly isCovered: boolean;
}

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
  status: CacheStatus,
  parameters: string,
  failEarly: (failure: Failure) => void,
): void {
  if (visit.isGone) return;
  visit.progress.cacheStatus = status;
  deliver(visit, entry, entry.clientFields(view, visit.tiers.now(), status, parameters), failEarly);
}

export function isWithin(match: Match, window: 'staleWhileRevalidateMs' | 'staleIfErrorMs', now: number): boolean {
  const { verdict } = match.view;
  return match.isCovered && verdict.store && verdict[window] > 0 && now < match.staleAt + verdict[window];
}

/** Whether a stale copy should stand in for a failed fetch. One error does not stand in for another. */
export function beatsError(match: Match, now: number): boolean {
  return match.entry.status < 500 && isWithin(match, 'staleIfErrorMs', now);
}

/** For Cache-Status. That of a stale response is 0 or less. */
export function ttlParameter(staleAt: number, now: number): string {
  return `ttl=${Math.ceil((staleAt - now) / 1000)}`;
}
