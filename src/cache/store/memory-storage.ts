import { MemoryTier, Resident, unpooled } from '../memory-tier';
import type { Found, StorageBackend, StoreRecord } from '../storage-backend';

const RECORD_OVERHEAD_BYTES = 700;

class MemoryRecord extends Resident {
  readonly found: Found;

  constructor({ key, group, version, head, bytes }: StoreRecord) {
    super(key, group, RECORD_OVERHEAD_BYTES + 2 * key.length + head.length + bytes.length);
    this.found = { version, place: { head, bytes: unpooled(bytes) } };
  }
}

/** The backend of a cache that has no disk. */
export function memoryStorage(budget: number): StorageBackend {
  let objects = 0;
  const tier = new MemoryTier<MemoryRecord>(budget, ({ found }) => {
    if (found.version > 0) objects--;
  });
  return {
    largestObjectBytes: budget / 2,
    get: (key) => tier.get(key)?.found,
    touch(key: string): void {
      const item = tier.get(key);
      if (item) item.isUsed = true;
    },
    put(record: StoreRecord, done?: (isStored: boolean) => void): void {
      const isStored = tier.set(new MemoryRecord(record));
      if (isStored && record.version > 0) objects++;
      done?.(isStored);
    },
    remove: (key) => tier.delete(key),
    reject: (key) => tier.delete(key),
    removeGroup: (group) => tier.deleteGroup(group),
    removeObjects: () => tier.deleteWhere(({ found }) => found.version !== 0),
    stats: () => ({ objects, memoryBytes: tier.bytes, diskBytes: 0 }),
    close: async () => {},
  };
}
