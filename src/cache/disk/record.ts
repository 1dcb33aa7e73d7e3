import { crc32 } from 'node:zlib';
import type { Span } from '../../engine/cache';
import type { Content } from '../storage-backend';

// A record's payload is the lengths of its key and its head, and then key, head and bytes. It is stored in pages, each
// followed by a CRC-32, so that a part can be read and checked alone. The first page names the key; the checksums of
// the others depend on the key and on their position.

const LENGTHS_BYTES = 8;
const PAGE_BYTES = 16 * 1024;
const CHECKSUM_BYTES = 4;
const STRIDE = PAGE_BYTES + CHECKSUM_BYTES;

export interface Keyed extends Content {
  readonly key: string;
}

function pagesIn(payloadLength: number): number {
  return Math.ceil(payloadLength / PAGE_BYTES);
}

export function recordLength({ key, head, bytes }: Keyed): number {
  const payload = LENGTHS_BYTES + Buffer.byteLength(key) + Buffer.byteLength(head) + bytes.length;
  return payload + pagesIn(payload) * CHECKSUM_BYTES;
}

function checksum(page: Buffer, number: number, keySeed: number): number {
  return number === 0 ? crc32(page) : crc32(page, (keySeed + number) >>> 0);
}

/** Fills `target`, which has the record's length. */
export function encodeRecord({ key, head, bytes }: Keyed, target: Buffer): void {
  const keyLength = target.write(key, LENGTHS_BYTES);
  const headLength = target.write(head, LENGTHS_BYTES + keyLength);
  target.writeUInt32LE(keyLength, 0);
  target.writeUInt32LE(headLength, 4);
  const bytesAt = LENGTHS_BYTES + keyLength + headLength;
  target.set(bytes, bytesAt);
  const payload = bytesAt + bytes.length;
  const keySeed = payload > PAGE_BYTES ? crc32(key) : 0;
  // From the last page, so that none is moved over one that has yet to move.
  for (let number = pagesIn(payload) - 1; number >= 0; number--) {
    const at = number * STRIDE;
    const length = Math.min(PAGE_BYTES, payload - number * PAGE_BYTES);
    if (number > 0) target.copyWithin(at, number * PAGE_BYTES, number * PAGE_BYTES + length);
    target.writeUInt32LE(checksum(target.subarray(at, at + length), number, keySeed), at + length);
  }
}

/** Takes the checksums out of consecutive pages, in place. Gives the payload, and the checksums to hold it against. */
function unpaged(stored: Buffer): { payload: Buffer; checksums: number[] } {
  const checksums: number[] = [];
  let length = 0;
  for (let at = 0; at + CHECKSUM_BYTES < stored.length; at += STRIDE) {
    const end = Math.min(at + STRIDE, stored.length) - CHECKSUM_BYTES;
    checksums.push(stored.readUInt32LE(end));
    if (at > 0) stored.copyWithin(length, at, end);
    length += end - at;
  }
  return { payload: stored.subarray(0, length), checksums };
}

function isIntact({ payload, checksums }: ReturnType<typeof unpaged>, firstPage: number, key: string): boolean {
  const keySeed = crc32(key);
  const pageAt = (index: number): Buffer => payload.subarray(index * PAGE_BYTES, (index + 1) * PAGE_BYTES);
  return checksums.every((expected, index) => checksum(pageAt(index), firstPage + index, keySeed) === expected);
}

/** Undefined for a record that is torn. `stored` may stop at the end of any page, and is overwritten. */
export function decodeRecord(stored: Buffer): Keyed | undefined {
  const pages = unpaged(stored);
  const { payload } = pages;
  if (payload.length < LENGTHS_BYTES) return undefined;
  const headAt = LENGTHS_BYTES + payload.readUInt32LE(0);
  const bytesAt = headAt + payload.readUInt32LE(4);
  if (bytesAt > payload.length) return undefined;
  const key = payload.toString('utf8', LENGTHS_BYTES, headAt);
  if (!isIntact(pages, 0, key)) return undefined;
  return { key, head: payload.toString('utf8', headAt, bytesAt), bytes: payload.subarray(bytesAt) };
}

/** A part of a record to read, and how to get its content. That is undefined if it is torn, or is another key's. */
export interface Excerpt extends Span {
  decode(stored: Buffer): Content | undefined;
}

/** With `wanted`, which is for records that have no head, the bytes start at its start and may go past its end. */
export function excerptOf(key: string, length: number, wanted?: Span): Excerpt {
  const bytesAt = LENGTHS_BYTES + Buffer.byteLength(key);
  const from = wanted?.start ?? 0;
  const lastPage = Math.ceil(length / STRIDE) - 1;
  const firstPage = wanted ? Math.min(Math.floor((bytesAt + from) / PAGE_BYTES), lastPage) : 0;
  return {
    start: firstPage * STRIDE,
    end: wanted ? Math.min(pagesIn(bytesAt + wanted.end) * STRIDE, length) : length,
    decode(stored: Buffer): Content | undefined {
      if (firstPage === 0) {
        const record = decodeRecord(stored);
        return record?.key === key ? { head: record.head, bytes: record.bytes.subarray(from) } : undefined;
      }
      const pages = unpaged(stored);
      const bytes = pages.payload.subarray(bytesAt + from - firstPage * PAGE_BYTES);
      return isIntact(pages, firstPage, key) ? { head: '', bytes } : undefined;
    },
  };
}
