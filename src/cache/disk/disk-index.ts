import type { Hashes, Listing } from './slab';

/** A record's row in the index. 0 is none. */
export type Slot = number;

/** Doubly linked lists of slots, by hash. */
class Chains {
  private readonly heads: Int32Array;
  private readonly before: Int32Array;
  readonly after: Int32Array;

  constructor(slots: number) {
    this.heads = new Int32Array(slots);
    this.before = new Int32Array(slots);
    this.after = new Int32Array(slots);
  }

  private bucket(hash: number): number {
    return (hash >>> 0) % this.heads.length;
  }

  first(hash: number): Slot {
    return this.heads[this.bucket(hash)] as Slot;
  }

  add(hash: number, slot: Slot): void {
    const next = this.first(hash);
    this.before[slot] = 0;
    this.after[slot] = next;
    this.before[next] = slot;
    this.heads[this.bucket(hash)] = slot;
  }

  remove(hash: number, slot: Slot): void {
    const before = this.before[slot] as Slot;
    const after = this.after[slot] as Slot;
    if (before) this.after[before] = after;
    else this.heads[this.bucket(hash)] = after;
    this.before[after] = before;
  }
}

enum Column {
  High,
  Low,
  Group,
  Version,
  Slab,
  Offset,
  Length,
  Uses,
}

const COLUMNS = 8;
const MOST_USES = 2;

/** The memory that one record takes: its row, and its share of the two hash tables. */
export const SLOT_BYTES = 4 * (COLUMNS + 6);

export interface Row {
  readonly version: number;
  readonly slab: number;
  readonly offset: number;
  readonly length: number;
  /** Above 0 if it has been read since it was written. */
  readonly uses: number;
}

/** Where each record is. It lives in typed arrays, so that it has a known size and is no work for the collector. */
export class DiskIndex {
  size = 0;
  objects = 0;
  /** The totals of the records that have been read since they were written. */
  readonly hot = { count: 0, bytes: 0 };
  private readonly cells: Int32Array;
  private readonly byKey: Chains;
  private readonly byGroup: Chains;
  private highestSlot = 0;
  /** Free slots are chained through their first cell. */
  private firstFree: Slot = 0;

  constructor(readonly capacity: number) {
    this.cells = new Int32Array((capacity + 1) * COLUMNS);
    this.byKey = new Chains(capacity + 1);
    this.byGroup = new Chains(capacity + 1);
  }

  /** The system gives memory to a page only once it is written. */
  get bytes(): number {
    return this.highestSlot * SLOT_BYTES;
  }

  find({ high, low }: Omit<Hashes, 'group'>): Slot {
    let slot = this.byKey.first(low);
    while (slot && (this.cell(slot, Column.Low) !== low || this.cell(slot, Column.High) !== high)) {
      slot = this.byKey.after[slot] as Slot;
    }
    return slot;
  }

  row(slot: Slot): Row {
    return {
      version: this.cell(slot, Column.Version),
      slab: this.cell(slot, Column.Slab),
      offset: this.cell(slot, Column.Offset),
      length: this.cell(slot, Column.Length),
      uses: this.cell(slot, Column.Uses),
    };
  }

  /** The key must not be there, and there must be room. */
  add({ high, low, group, version, offset, length, uses }: Listing, slab: number): void {
    const slot = this.firstFree || ++this.highestSlot;
    this.firstFree &&= this.cell(slot, Column.High);
    this.cells.set([high, low, group, version, slab, offset, length, uses], slot * COLUMNS);
    this.byKey.add(low, slot);
    this.byGroup.add(group, slot);
    this.count(slot, 1);
  }

  touch(slot: Slot): void {
    this.count(slot, -1);
    this.cells[slot * COLUMNS + Column.Uses] = Math.min(this.cell(slot, Column.Uses) + 1, MOST_USES);
    this.count(slot, 1);
  }

  remove(slot: Slot): void {
    if (!slot) return;
    this.count(slot, -1);
    this.byKey.remove(this.cell(slot, Column.Low), slot);
    this.byGroup.remove(this.cell(slot, Column.Group), slot);
    this.cells.fill(0, slot * COLUMNS, (slot + 1) * COLUMNS);
    this.cells[slot * COLUMNS + Column.High] = this.firstFree;
    this.firstFree = slot;
  }

  /** Whether the group had any record. */
  removeGroup(group: number): boolean {
    const before = this.size;
    for (let slot = this.byGroup.first(group); slot; slot = this.byGroup.after[slot] as Slot) {
      if (this.cell(slot, Column.Group) === group) this.remove(slot);
    }
    return this.size < before;
  }

  removeWhere(test: (row: Row) => boolean): void {
    for (let slot = 1; slot <= this.highestSlot; slot++) {
      if (this.cell(slot, Column.Length) > 0 && test(this.row(slot))) this.remove(slot);
    }
  }

  private cell(slot: Slot, column: Column): number {
    return this.cells[slot * COLUMNS + column] as number;
  }

  private count(slot: Slot, change: 1 | -1): void {
    this.size += change;
    if (this.cell(slot, Column.Version) > 0) this.objects += change;
    if (this.cell(slot, Column.Uses) === 0) return;
    this.hot.count += change;
    this.hot.bytes += change * this.cell(slot, Column.Length);
  }
}
