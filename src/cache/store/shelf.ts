import { MemoryTier, Resident, unpooled } from '../memory-tier';
import type { Found, StoreRecord } from './store';

export interface CacheStats {
  /** Purged and expired objects count until they are asked for or evicted. */
  readonly objects: number;
  readonly memoryBytes: number;
  readonly diskBytes: number;
}

/** Records by key, within a budget. Any of them may be evicted at any time. */
export interface Shelf {
  readonly largestObjectBytes: number;
  get(key: string): Found | undefined;
  touch(key: string): void;
  /** `done` says whether the record has reached its lasting place. */
  put(record: StoreRecord, done?: (isStored: boolean) => void): void;
  remove(key: string): void;
  /** Forgets a record that was not found whole at its place. */
  reject(key: string): void;
  removeGroup(group: string): void;
  /** Leaves the blocks, which responses under way may still need. */
  removeObjects(): void;
  stats(): CacheStats;
  close(): Promise<void>;
}

const RECORD_OVERHEAD_BYTES = 700;

class Shelved extends Resident {
  readonly found: Found;

  constructor({ key, group, stamp, head, bytes }: StoreRecord) {
    super(key, group, RECORD_OVERHEAD_BYTES + 2 * key.length + head.length + bytes.length);
    this.found = { stamp, place: { head, bytes: unpooled(bytes) } };
  }
}

/** Stands in for the disk where there is none. */
export function memoryShelf(budget: number): Shelf {
  let objects = 0;
  const tier = new MemoryTier<Shelved>(budget, ({ found }) => {
    if (found.stamp > 0) objects--;
  });
  return {
    largestObjectBytes: budget / 2,
    get: (key) => tier.get(key)?.found,
    touch(key: string): void {
      const item = tier.get(key);
      if (item) item.isUsed = true;
    },
    put(record: StoreRecord, done?: (isStored: boolean) => void): void {
      const isStored = tier.set(new Shelved(record));
      if (isStored && record.stamp > 0) objects++;
      done?.(isStored);
    },
    remove: (key) => tier.delete(key),
    reject: (key) => tier.delete(key),
    removeGroup: (group) => tier.deleteGroup(group),
    removeObjects: () => tier.deleteWhere(({ found }) => found.stamp !== 0),
    stats: () => ({ objects, memoryBytes: tier.bytes, diskBytes: 0 }),
    close: async () => {},
  };
}
