import { readdirSync, readFileSync, statSync } from 'node:fs';
import { appendFile, mkdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';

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
  readonly stamp: number;
  readonly offset: number;
  readonly length: number;
  readonly uses: number;
}

export const LISTING_BYTES = 26;

export function encodeListings(listings: readonly Listing[]): Buffer {
  const bytes = Buffer.allocUnsafe(listings.length * LISTING_BYTES);
  let at = 0;
  for (const { action, uses, high, low, group, stamp, offset, length } of listings) {
    at = bytes.writeUInt8(uses, bytes.writeUInt8(action, at));
    for (const word of [high, low, group, stamp, offset, length]) at = bytes.writeInt32LE(word, at);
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
      stamp: bytes.readInt32LE(at + 14),
      offset: bytes.readUInt32LE(at + 18),
      length: bytes.readUInt32LE(at + 22),
    };
  }
}

const NOTHING = Buffer.alloc(0);

function sizeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}

export class Slab {
  readonly dataFile: string;
  private readonly listFile: string;
  dataBytes = 0;
  listBytes = 0;

  constructor(
    private readonly directory: string,
    readonly number: number,
  ) {
    const name = join(directory, String(number).padStart(10, '0'));
    this.dataFile = `${name}.data`;
    this.listFile = `${name}.list`;
  }

  /** Those that are there, oldest first. */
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
    return decodeListings(await readFile(this.listFile).catch(() => NOTHING));
  }

  data(): Promise<Buffer> {
    return readFile(this.dataFile).catch(() => NOTHING);
  }

  /** After a failure the files' lengths are unknown, and the slab must not be appended to again. */
  async append(data: Buffer, list: Buffer): Promise<void> {
    const isNew = this.bytes === 0;
    this.dataBytes += data.length;
    this.listBytes += list.length;
    if (isNew) await mkdir(this.directory, { recursive: true, mode: 0o700 });
    await appendFile(this.dataFile, data);
    await appendFile(this.listFile, list);
  }

  async delete(): Promise<void> {
    await rm(this.dataFile, { force: true });
    await rm(this.listFile, { force: true });
  }
}
