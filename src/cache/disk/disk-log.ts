import { DiskIndex, type Row } from './disk-index';
import { decodeRecord, encodeRecord, type Keyed } from './record';
import { Action, encodeListings, type Hashes, LISTING_BYTES, type Listing, Slab } from './slab';

/** A record on its way to the log. */
export interface Unwritten extends Hashes {
  readonly record: Keyed;
  readonly version: number;
  readonly length: number;
  uses: number;
}

const SLABS_IN_BUDGET = 32;
const LARGEST_SLAB_BYTES = 16 * 2 ** 20;
/** Records that have been used are carried forward for as long as they take up less than this. */
const PROTECTED_SHARE = 0.6;

/** The slabs and their index. Its asynchronous methods are called one at a time. */
export class DiskLog {
  readonly index: DiskIndex;
  readonly slabBytes: number;
  readonly slabRecords: number;
  bytes = 0;
  private readonly slabs = new Map<number, Slab>();
  private current: Slab | undefined;
  private lastNumber = 0;
  private scratch = Buffer.alloc(0);

  constructor(
    private readonly directory: string,
    private readonly budget: number,
    capacity: number,
  ) {
    this.index = new DiskIndex(capacity);
    this.slabBytes = Math.min(budget / SLABS_IN_BUDGET, LARGEST_SLAB_BYTES);
    this.slabRecords = Math.ceil(capacity / SLABS_IN_BUDGET);
    const found = Slab.allIn(directory);
    for (const slab of found) {
      this.slabs.set(slab.number, slab);
      this.bytes += slab.bytes;
      this.lastNumber = slab.number;
      for (const listing of slab.listingsAtStart()) this.replay(listing, slab);
    }
  }

  get isEmpty(): boolean {
    return this.slabs.size === 0;
  }

  fileOf(row: Row): string | undefined {
    return this.slabs.get(row.slab)?.dataFile;
  }

  hasRoom(records: number, bytes: number): boolean {
    return this.index.size + records <= this.index.capacity && this.bytes + bytes <= this.budget;
  }

  /** Writes removals and then records. `isWanted` is asked afterwards whether a record should enter the index. */
  async append<Item extends Unwritten>(
    removals: readonly Listing[],
    items: readonly Item[],
    isWanted: (item: Item) => boolean,
  ): Promise<void> {
    const slab = this.writableSlab();
    const size = items.reduce((total, { length }) => total + length, 0);
    if (size > this.scratch.length) this.scratch = Buffer.allocUnsafeSlow(size);
    const data = this.scratch.subarray(0, size);
    let at = 0;
    const listings = items.map(({ record, high, low, group, version, length, uses }): Listing => {
      const offset = slab.dataBytes + at;
      encodeRecord(record, data.subarray(at, at + length));
      at += length;
      return { action: Action.Put, high, low, group, version, offset, length, uses };
    });
    const list = encodeListings([...removals, ...listings]);
    await slab.append(data, list);
    this.bytes += data.length + list.length;
    items.forEach((item, position) => {
      if (isWanted(item)) this.index.add({ ...(listings[position] as Listing), uses: item.uses }, slab.number);
    });
  }

  /**
   * Deletes the oldest slab. `rescue` is given those of its records that should be written again. After a failure the
   * slab is still the oldest, and the next call takes it up again.
   */
  async evict(rescue?: (item: Unwritten) => void): Promise<void> {
    const [slab] = this.slabs.values();
    if (!slab) return;
    if (slab === this.current) this.current = undefined;
    const listings = [...(await slab.listings())];
    const rowOf = (listing: Listing): Row | undefined => {
      const row = this.index.row(this.index.find(listing));
      const isCurrent = listing.action === Action.Put && row.slab === slab.number && row.offset === listing.offset;
      return isCurrent ? row : undefined;
    };
    const data = rescue && listings.some((listing) => rowOf(listing)?.uses) ? await slab.data() : undefined;

    const isCrowded = this.isCrowded();
    for (const listing of listings) {
      const row = rowOf(listing);
      if (!row) continue;
      this.index.remove(this.index.find(listing));
      if (!data || row.uses < (isCrowded ? 2 : 1)) continue;
      const record = decodeRecord(data.subarray(row.offset, row.offset + row.length));
      if (record) rescue?.({ ...listing, record, uses: 1 });
    }
    if (listings.length * LISTING_BYTES < slab.listBytes) this.index.removeWhere((row) => row.slab === slab.number);
    await slab.delete();
    this.slabs.delete(slab.number);
    this.bytes -= slab.bytes;
  }

  private isCrowded(): boolean {
    const { hot, capacity } = this.index;
    return hot.bytes > this.budget * PROTECTED_SHARE || hot.count > capacity * PROTECTED_SHARE;
  }

  private writableSlab(): Slab {
    const { current } = this;
    const hasRoom = current && current.bytes < this.slabBytes && current.listBytes < this.slabRecords * LISTING_BYTES;
    if (hasRoom && !current.isTorn) return current;
    const slab = new Slab(this.directory, ++this.lastNumber);
    this.current = slab;
    this.slabs.set(slab.number, slab);
    return slab;
  }

  private replay(listing: Listing, slab: Slab): void {
    const { index } = this;
    if (listing.action === Action.RemoveGroup) index.removeGroup(listing.group);
    else index.remove(index.find(listing));
    const isWhole = listing.length > 0 && listing.offset + listing.length <= slab.dataBytes;
    if (listing.action === Action.Put && isWhole && index.size < index.capacity) index.add(listing, slab.number);
  }
}
