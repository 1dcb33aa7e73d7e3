import type { Flow } from '../../edge/exchange';
import { BLOCK_BYTES } from '../store/store';
import { Entry } from './entry';
import { Fill } from './fill';
import type { Keeper } from './keeper';
import type { Tiers } from './tiers';

/** Most small bodies arrive within this, and become one record without ever being offered. */
const HOLD_MS = 50;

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
  tiers: Tiers,
  keeper: Keeper,
  origin: Flow,
  entry: Entry,
  id: string,
  settled?: (complete: Entry | undefined) => void,
): Fill {
  const end = entry.head.length ?? Number.POSITIVE_INFINITY;
  let timer: NodeJS.Timeout | undefined;
  const share = (): void => {
    clearTimeout(timer);
    fill.share(id, tiers.newTicket(), keeper.mayOffer(entry) ? entry.record : undefined);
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
  if (end > BLOCK_BYTES && end !== Number.POSITIVE_INFINITY) share();
  else timer = setTimeout(share, HOLD_MS);
  return fill;
}
