import { readdirSync, readFileSync, statSync } from 'node:fs';
import { type FileHandle, mkdir, open, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { isMissing, isOutOfFiles } from './file-errors';

// The disk tier is a log, cut into slabs. Each is a file of records and a file that lists them, so that a start reads
// only the lists. Both are only ever appended to, the records first, and a start never continues an old slab.

export const SLAB_FILE = /^(\d{10})\.(data|list)$/;

/** A key by its two hashes, and the hash of its group. */
export interface Hashes {
  readonly high: number;
  readonly low: number;
  readonly group: number;
}

export enum Action {
  Put = 1,
  Remove = 2,
  RemoveGroup = 3,
}

/** One line of a slab's list. */
export interface Listing extends Hashes {
  readonly action: Action;
  readonly version: number;
  readonly offset: number;
  readonly length: number;
  readonly uses: number;
}

export const LISTING_BYTES = 26;

export function encodeListings(listings: readonly Listing[]): Buffer {
  const bytes = Buffer.allocUnsafe(listings.length * LISTING_BYTES);
  let at = 0;
  for (const { action, uses, high, low, group, version, offset, length } of listings) {
    at = bytes.writeUInt8(uses, bytes.writeUInt8(action, at));
    for (const word of [high, low, group, version, offset, length]) at = bytes.writeInt32LE(word, at);
  }
  return bytes;
}

function* decodeListings(bytes: Buffer): Iterable<Listing> {
  for (let at = 0; at + LISTING_BYTES <= bytes.length; at += LISTING_BYTES) {
    yield {
      action: bytes.readUInt8(at),
      uses: bytes.readUInt8(at + 1),
      high: bytes.readInt32LE(at + 2),
      low: bytes.readInt32LE(at + 6),
      group: bytes.readInt32LE(at + 10),
      version: bytes.readInt32LE(at + 14),
      offset: bytes.readUInt32LE(at + 18),
      length: bytes.readUInt32LE(at + 22),
    };
  }
}

const NOTHING = Buffer.alloc(0);
/** A slab that has been unreadable for this long counts as damaged, or it would hold up eviction for ever. */
const DAMAGED_AFTER_MS = 60_000;

function sizeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}

export class Slab {
  readonly dataFile: string;
  private readonly listFile: string;
  dataBytes = 0;
  listBytes = 0;
  /** Its files may be longer than it knows, so nothing more can be appended. */
  isTorn = false;
  private readonly unreadableSince = new Map<string, number>();

  constructor(
    private readonly directory: string,
    readonly number: number,
  ) {
    const name = join(directory, String(number).padStart(10, '0'));
    this.dataFile = `${name}.data`;
    this.listFile = `${name}.list`;
  }

  /** The slabs in a directory, oldest first. */
  static allIn(directory: string): Slab[] {
    const numbers = new Set(readdirSync(directory).flatMap((name) => SLAB_FILE.exec(name)?.[1] ?? []));
    return [...numbers].sort().map((number) => {
      const slab = new Slab(directory, Number(number));
      slab.dataBytes = sizeOf(slab.dataFile);
      slab.listBytes = sizeOf(slab.listFile);
      return slab;
    });
  }

  get bytes(): number {
    return this.dataBytes + this.listBytes;
  }

  listingsAtStart(): Iterable<Listing> {
    return decodeListings(this.listBytes > 0 ? readFileSync(this.listFile) : NOTHING);
  }

  async listings(): Promise<Iterable<Listing>> {
    return decodeListings(await this.contentOf(this.listFile));
  }

  data(): Promise<Buffer> {
    return this.contentOf(this.dataFile);
  }

  /** A failure is undone, so that it can be tried again any number of times. If that fails too, the slab `isTorn`. */
  async append(data: Buffer, list: Buffer): Promise<void> {
    let dataFile: FileHandle | undefined;
    let listFile: FileHandle | undefined;
    try {
      if (this.bytes === 0) await mkdir(this.directory, { recursive: true, mode: 0o700 });
      dataFile = await open(this.dataFile, 'a');
      listFile = await open(this.listFile, 'a');
      await dataFile.appendFile(data);
      await listFile.appendFile(list);
      this.dataBytes += data.length;
      this.listBytes += list.length;
    } catch (error) {
      if (dataFile && listFile) await this.undoAppend(dataFile, listFile);
      throw error;
    } finally {
      await Promise.allSettled([dataFile?.close(), listFile?.close()]);
    }
  }

  async delete(): Promise<void> {
    await rm(this.dataFile, { force: true });
    await rm(this.listFile, { force: true });
  }

  private async undoAppend(dataFile: FileHandle, listFile: FileHandle): Promise<void> {
    try {
      await listFile.truncate(this.listBytes);
      await dataFile.truncate(this.dataBytes);
    } catch {
      this.isTorn = true;
    }
  }

  /** Gives nothing for a file that is gone or damaged, and rejects after an error that may pass. */
  private async contentOf(file: string): Promise<Buffer> {
    try {
      return await readFile(file);
    } catch (error) {
      if (isOutOfFiles(error)) throw error;
      const since = this.unreadableSince.get(file) ?? performance.now();
      this.unreadableSince.set(file, since);
      if (isMissing(error) || performance.now() - since > DAMAGED_AFTER_MS) return NOTHING;
      throw error;
    }
  }
}
