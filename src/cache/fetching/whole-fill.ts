import type { Flow } from '../../exchange';
import { Entry } from '../items/entry';
import type { Tiers } from '../serving/tiers';
import type { Visit } from '../serving/visit';
import { BLOCK_BYTES } from '../store/store';
import { Fill } from './fill';
import type { Keeper } from './keeper';

/** Most small bodies arrive within this, and become one record without ever being offered. */
const HOLD_MS = 50;
/** A body of unknown length may have no end. It is given up when nobody has wanted it for this long. */
const UNWANTED_MS = 60_000;

function completed(entry: Entry, fill: Fill, tiers: Tiers): Entry {
  const { key, group, head } = entry;
  const { small, position: length } = fill;
  const isAsOffered = head.length !== undefined;
  const lines = isAsOffered ? head.lines : head.lines.concat('Content-Length', String(length));
  const body = small ? ({ kind: 'inline' } as const) : head.body;
  const stamp = isAsOffered ? entry.stamp : tiers.newStamp();
  return new Entry(key, group, stamp, { ...head, lines, length, body }, small && Buffer.concat(small));
}

/**
 * Stores a body that comes in one response. Others may follow it as it arrives, but it replaces what was stored only
 * once it is complete. `settled` gets the entry that it became, if it did.
 */
export function fillWhole(
  visit: Visit,
  keeper: Keeper,
  origin: Flow,
  entry: Entry,
  id: string,
  settled?: (complete: Entry | undefined) => void,
): Fill {
  const { tiers } = visit;
  const ticket = tiers.newTicket();
  const end = entry.head.length ?? Number.POSITIVE_INFINITY;
  let timer: NodeJS.Timeout | undefined;
  const giveUpIfUnwanted = (): void => {
    if (visit.isGone) tiers.store.isFollowed({ ticket }, (isFollowed) => isFollowed || fill.keepPrivate());
  };
  const share = (): void => {
    clearTimeout(timer);
    if (end === Number.POSITIVE_INFINITY) timer = setInterval(giveUpIfUnwanted, UNWANTED_MS).unref();
    fill.share(id, ticket, keeper.mayOffer(entry) ? entry.record : undefined);
    keeper.announce(entry);
  };
  const fill = new Fill(
    tiers,
    origin,
    { start: 0, end },
    {
      outgrown: share,
      settled(isKept: boolean): void {
        clearTimeout(timer);
        const complete = isKept ? completed(entry, fill, tiers) : undefined;
        if (complete) keeper.commit(complete);
        else keeper.finish('unshared');
        // Not before the fill has handed its last block to the store.
        if (settled) process.nextTick(settled, complete);
      },
    },
  );
  if (end > BLOCK_BYTES && end !== Number.POSITIVE_INFINITY) fill.whenAdmitted(share);
  else timer = setTimeout(() => fill.whenAdmitted(share), HOLD_MS);
  return fill;
}
