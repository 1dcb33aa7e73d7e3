import { Groups } from '../groups';
import { unpooled } from '../memory-tier';
import type { CacheStats, Found, StorageBackend, StoreRecord } from '../storage-backend';

const RECORD_OVERHEAD_BYTES = 700;

function sizeOf({ key, head, bytes }: StoreRecord): number {
  return RECORD_OVERHEAD_BYTES + 2 * key.length + head.length + bytes.length;
}

/**
 * Stands in for the disk while another process owns the directory. What was on disk is still found through the closed
 * backend's index. New records are held in memory until `budget` is used up, and are then refused. None is evicted,
 * because a fill lets go of the blocks that it has been told are stored.
 */
export class SuspendedStorage implements StorageBackend {
  readonly largestObjectBytes: number;
  private readonly held = new Map<string, StoreRecord>();
  private readonly keysByGroup = new Groups<string>();
  private heldBytes = 0;
  private readonly removedKeys = new Set<string>();
  private readonly removedGroups = new Set<string>();

  constructor(
    private readonly closed: StorageBackend,
    private readonly budget: number,
  ) {
    this.largestObjectBytes = closed.largestObjectBytes;
  }

  get(key: string): Found | undefined {
    const record = this.held.get(key);
    return record ? { version: record.version, place: record } : this.closed.get(key);
  }

  touch(): void {}

  put(record: StoreRecord, done?: (isStored: boolean) => void): void {
    this.drop(record.key);
    const hasRoom = this.heldBytes + sizeOf(record) <= this.budget;
    if (hasRoom) {
      this.held.set(record.key, { ...record, bytes: unpooled(record.bytes) });
      this.keysByGroup.add(record.group, record.key);
      this.heldBytes += sizeOf(record);
    } else if (record.version !== 0) this.closed.remove(record.key);
    done?.(hasRoom);
  }

  remove(key: string): void {
    this.drop(key);
    if (this.closed.get(key)) this.removedKeys.add(key);
    this.closed.remove(key);
  }

  /** The other process may have moved the record, so this is not repeated on the reopened backend. */
  reject(key: string): void {
    this.closed.reject(key);
  }

  removeGroup(group: string): void {
    for (const key of this.keysByGroup.of(group)) this.drop(key);
    this.removedGroups.add(group);
    this.closed.removeGroup(group);
  }

  removeObjects(): void {
    for (const { key, version } of this.held.values()) if (version !== 0) this.drop(key);
    this.closed.removeObjects();
  }

  stats(): CacheStats {
    const stats = this.closed.stats();
    let { objects } = stats;
    for (const { key, version } of this.held.values()) if (version > 0 && !this.closed.get(key)) objects++;
    return { ...stats, objects, memoryBytes: stats.memoryBytes + this.heldBytes };
  }

  async close(): Promise<void> {}

  /**
   * Repeats the removals on the backend that takes over, and gives it the blocks, which responses under way may need.
   * The held objects are left behind: the other process did not have them, so its invalidations of them left no trace.
   */
  handOverTo(backend: StorageBackend): void {
    for (const key of this.removedKeys) backend.remove(key);
    for (const group of this.removedGroups) backend.removeGroup(group);
    for (const record of this.held.values()) if (record.version === 0) backend.put(record, () => {});
  }

  private drop(key: string): void {
    const record = this.held.get(key);
    if (!record) return;
    this.held.delete(key);
    this.keysByGroup.delete(record.group, key);
    this.heldBytes -= sizeOf(record);
  }
}
