import { isRecord } from '../../model/schema';
import { someLeaf } from '../../model/walk';

/** A resource as a tool holds it. */
export type Attributes = Readonly<Record<string, unknown>>;

/** Stands for a value that the tool will know only once it has applied something else. */
export const UNKNOWN: unique symbol = Symbol('unknown');

export function isUnknown(value: unknown): boolean {
  return value === UNKNOWN;
}

export function holdsUnknown(value: unknown): boolean {
  return someLeaf(value, isUnknown);
}

/** What stands under a key that may be any text, `constructor` included. */
export function member(value: unknown, key: string | number): unknown {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined;
}

export function mapValues<T, U>(
  record: Readonly<Record<string, T>>,
  change: (value: T, key: string) => U,
): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

/** Equality of plain data, whatever the order of keys. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((x, i) => isSame(x, b[i]));
  if (!isRecord(a) || !isRecord(b)) return a === b && !isUnknown(a);
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], member(b, key)));
}
