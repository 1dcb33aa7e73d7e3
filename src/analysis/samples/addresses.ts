import { fromByteArray } from 'ipaddr.js';
import { parseAddressRange } from '../../expression';

function addressAt(key: string, offset: bigint): string[] {
  const digits = (key.length - 1) * 2;
  const value = BigInt(`0x${Buffer.from(key.slice(1), 'latin1').toString('hex')}`) + offset;
  const hex = value.toString(16).padStart(digits, '0');
  return value < 0n || hex.length > digits ? [] : [fromByteArray([...Buffer.from(hex, 'hex')]).toString()];
}

/** The addresses at the two ends of a range, and those next to them. */
export function addressExamples(written: string): string[] {
  const range = parseAddressRange(written);
  if (!range) return [];
  const { first, last } = range;
  const inside = first === last ? addressAt(first, 0n) : [1n, 0n].flatMap((offset) => addressAt(first, offset));
  return [...inside, ...addressAt(last, 0n), ...addressAt(last, 1n), ...addressAt(first, -1n)];
}
