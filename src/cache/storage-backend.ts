/** A body that is not in its object's own record is stored in blocks of this size. Segments are whole blocks. */
export const BLOCK_BYTES = 512 * 1024;

export function blockKey(body: string, offset: number): string {
  return `${body} ${Math.floor(offset / BLOCK_BYTES)}`;
}

export function blockStart(offset: number): number {
  return offset - (offset % BLOCK_BYTES);
}

/** A record's payload. The store and the disk do not interpret either part. */
export interface Content {
  readonly head: string;
  readonly bytes: Uint8Array;
}

export interface StoreRecord extends Content {
  readonly key: string;
  /** What the record is invalidated by. All variants of one URL have the same group. */
  readonly group: string;
  /**
   * Tells one record under a key from the next. Versions are compared only for equality. The sign gives the kind of
   * record: above 0 for an object, below 0 for a list of variants, and 0 for a block.
   */
  readonly version: number;
}

/** Where a record is on disk. Workers read the file themselves, so the bytes do not pass through the primary. */
export interface FilePlace {
  readonly file: string;
  readonly offset: number;
  readonly length: number;
}

/** The content itself if the record is in memory, or else where to read it. */
export type Place = Content | FilePlace;

export interface Found {
  readonly version: number;
  readonly place: Place;
  /** The object is only on offer: its body is still arriving, and may never be complete. */
  readonly isLive?: boolean;
}

export interface CacheStats {
  /** Purged and expired objects count until they are asked for or evicted. */
  readonly objects: number;
  readonly memoryBytes: number;
  readonly diskBytes: number;
}

/** Holds records by key, within a byte budget, on disk or in memory. Any record may be evicted at any time. */
export interface StorageBackend {
  readonly largestObjectBytes: number;
  get(key: string): Found | undefined;
  touch(key: string): void;
  /**
   * `done` is told whether the backend has kept the record. The disk calls it after the write, which is what paces a
   * fill.
   */
  put(record: StoreRecord, done?: (isStored: boolean) => void): void;
  remove(key: string): void;
  /** Forgets a record that was not found whole at its place. */
  reject(key: string): void;
  removeGroup(group: string): void;
  /** Removes all objects and lists of variants. Blocks stay, because responses under way may still need them. */
  removeObjects(): void;
  stats(): CacheStats;
  close(): Promise<void>;
}
