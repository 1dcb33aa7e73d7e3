/** A body that is not in its object's own record is stored in blocks of this size. Segments are whole blocks. */
export const BLOCK_BYTES = 512 * 1024;

export function blockKey(body: string, offset: number): string {
  return `${body} ${Math.floor(offset / BLOCK_BYTES)}`;
}

export function blockStart(offset: number): number {
  return offset - (offset % BLOCK_BYTES);
}

export interface Content {
  readonly head: string;
  readonly bytes: Uint8Array;
}

export interface StoreRecord extends Content {
  readonly key: string;
  readonly group: string;
  /** Tells one version of a key from the next: above 0 for an object, below 0 for a list of variants, 0 for a block. */
  readonly version: number;
}

/** A record on disk, which the asker reads for itself. */
export interface FilePlace {
  readonly file: string;
  readonly offset: number;
  readonly length: number;
}

export type Place = Content | FilePlace;

export interface Found {
  readonly version: number;
  readonly place: Place;
  /** Its body is still arriving, and may never be complete. */
  readonly isLive?: boolean;
}

export interface CacheStats {
  /** Purged and expired objects count until they are asked for or evicted. */
  readonly objects: number;
  readonly memoryBytes: number;
  readonly diskBytes: number;
}

/** Records by key, within a budget. Any of them may be evicted at any time. */
export interface StorageBackend {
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
