import type { Fields } from '../../engine';
import type { Judged, Span } from '../../engine/cache';
import type { Failure, Flow } from '../../exchange';
import { hasStrongValidator, looksAlike } from '../http/versions';
import type { Entry } from '../items/entry';
import { deliver, selectionOf } from '../serving/deliver';
import type { Visit } from '../serving/visit';
import { LENGTH_WAIT_MS } from '../store/store';
import { Fill } from './fill';
import type { Keeper } from './keeper';
import { fillWhole } from './whole-fill';

// The three ways in which a response is stored while it answers its client.

/** `length` is that of the whole object, and `span` is what this response brings of it. */
export interface Received extends Judged {
  readonly length: number | undefined;
  readonly span: Span;
}

export interface Keeping {
  readonly visit: Visit;
  readonly keeper: Keeper;
  readonly origin: Flow;
  readonly received: Received;
  /** Makes the response's own fields ready for the client, so the entry must be made first. */
  mark(): Fields;
  failEarly(failure: Failure): void;
}

export function keepHead({ visit, keeper, received, mark, failEarly }: Keeping): undefined {
  const entry = keeper.entryOf(received.candidate, { kind: 'none' }, received.length);
  keeper.commit(entry);
  deliver(visit, entry, mark(), failEarly);
  return undefined;
}

/** With `askAgain`, a range may wait for the body's length, and that is called if the body is not kept after all. */
export function keepWhole(keeping: Keeping, askAgain: (() => void) | undefined): Fill {
  const { visit, keeper, origin, received, failEarly } = keeping;
  const { candidate, length } = received;
  const id = visit.tiers.newBodyId();
  const isStrong = hasStrongValidator(candidate.fields, candidate.receivedAt);
  const entry = keeper.entryOf(candidate, { kind: 'whole', id, hasStrongValidator: isStrong }, length);
  const fields = keeping.mark();
  if (length !== undefined || !askAgain || selectionOf(visit, entry).kind !== 'needs-length') {
    const fill = fillWhole(visit, keeper, origin, entry, id);
    deliver(visit, entry, fields, failEarly, fill);
    return fill;
  }

  let timer: NodeJS.Timeout | undefined = setTimeout(() => answerFrom(entry), LENGTH_WAIT_MS).unref();
  const answerFrom = (source: Entry | undefined): void => {
    if (!timer) return;
    clearTimeout(timer);
    timer = undefined;
    if (source) deliver(visit, source, fields, failEarly);
    else if (!visit.isGone) askAgain();
  };
  const fill = fillWhole(visit, keeper, origin, entry, id, answerFrom);
  fill.leave();
  return fill;
}

/** They join the blocks of the entry before, if that is the same version. */
export function keepSegments(keeping: Keeping, before: Entry | undefined): Fill {
  const { visit, keeper, origin, received, failEarly } = keeping;
  const { candidate, length, span } = received;
  const isSame = before?.isJoinable && before.head.length === length && looksAlike(before.fields, candidate.fields);
  const id = isSame && 'id' in before.head.body ? before.head.body.id : visit.tiers.newBodyId();
  const entry = keeper.entryOf(candidate, { kind: 'segments', id }, length);
  const fill = new Fill(visit.tiers, origin, span);
  fill.share(id, visit.tiers.newTicket());
  keeper.commit(entry);
  deliver(visit, entry, keeping.mark(), failEarly, fill);
  return fill;
}
