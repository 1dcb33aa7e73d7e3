import type { Span } from '../../engine/cache';
import type { Unread } from '../disk/slab-reader';
import { Variants } from '../items/cached';
import { Entry } from '../items/entry';
import { unpooled } from '../memory-tier';
import { BLOCK_BYTES, blockKey, blockStart, type Coverage, type Found } from '../store/store';
import type { Tiers } from './tiers';

/** Reads what the store has found, and keeps it in memory unless it is arriving or has been overtaken meanwhile. */
export function loadItem(
  tiers: Tiers,
  key: string,
  group: string,
  { stamp, place, isLive }: Found,
  done: (item: Entry | Variants | Unread) => void,
): void {
  const held = tiers.memory.get(key);
  let isCurrent = !isLive;
  const spoil = (): void => {
    isCurrent = false;
  };
  tiers.watchers.add(group, spoil);
  tiers.load(key, place, undefined, (content) => {
    tiers.watchers.delete(group, spoil);
    if (typeof content === 'string') {
      done(content);
      return;
    }
    const head = JSON.parse(content.head);
    const item = Array.isArray(head)
      ? new Variants(key, group, head)
      : new Entry(key, group, stamp, head, unpooled(content.bytes));
    if (isCurrent && tiers.memory.get(key) === held) tiers.memory.set(item);
    done(item);
  });
}

/** The store is asked only about the blocks that memory lacks. */
export function findBlocks(
  { memory, store }: Tiers,
  body: string,
  spans: readonly Span[],
  reply: (coverage: Coverage) => void,
): void {
  const unknown = spans.flatMap(({ start, end }) => {
    let offset = blockStart(start);
    while (offset < end && memory.get(blockKey(body, offset))) offset += BLOCK_BYTES;
    return offset < end ? [{ start: offset, end }] : [];
  });
  if (unknown.length === 0) reply('full');
  else store.covers({ body, spans: unknown }, reply);
}
