import { close, open, read } from 'node:fs';
import { crc32 } from 'node:zlib';
import type { Content, FilePlace } from '../store/store';

// A record is the CRC-32 of all that follows, the lengths of the key and of the head, and then key, head and bytes.
const PREFIX_BYTES = 12;

export interface Keyed extends Content {
  readonly key: string;
}

export function recordLength({ key, head, bytes }: Keyed): number {
  return PREFIX_BYTES + Buffer.byteLength(key) + Buffer.byteLength(head) + bytes.length;
}

/** Fills `target`, which has the record's length. */
export function encodeRecord({ key, head, bytes }: Keyed, target: Buffer): void {
  const keyLength = target.write(key, PREFIX_BYTES);
  const headLength = target.write(head, PREFIX_BYTES + keyLength);
  target.set(bytes, PREFIX_BYTES + keyLength + headLength);
  target.writeUInt32LE(keyLength, 4);
  target.writeUInt32LE(headLength, 8);
  target.writeUInt32LE(crc32(target.subarray(4)), 0);
}

/** Undefined for a record that is torn. */
export function decodeRecord(record: Buffer): Keyed | undefined {
  if (record.length < PREFIX_BYTES || record.readUInt32LE(0) !== crc32(record.subarray(4))) return undefined;
  const headAt = PREFIX_BYTES + record.readUInt32LE(4);
  const bytesAt = headAt + record.readUInt32LE(8);
  return {
    key: record.toString('utf8', PREFIX_BYTES, headAt),
    head: record.toString('utf8', headAt, bytesAt),
    bytes: record.subarray(bytesAt),
  };
}

/** Undefined if the record is gone, is torn, or is another key's that has the same hash. */
export function readRecord({ file, offset, length }: FilePlace, key: string, done: (content?: Content) => void): void {
  open(file, 'r', (failure, descriptor) => {
    if (failure) {
      done();
      return;
    }
    read(descriptor, Buffer.allocUnsafeSlow(length), 0, length, offset, (error, count, buffer) => {
      close(descriptor, () => {});
      const record = error || count < length ? undefined : decodeRecord(buffer);
      done(record?.key === key ? record : undefined);
    });
  });
}
