import type { Path } from './problem';
import { isRecord } from './schema';

/**
 * The lists that can make a resource large, each with its path: those at its top, such as rules and routes, and its
 * named lists. Work on a resource is divided along these. It takes any input.
 */
export function listsIn(resource: unknown): [at: Path, items: readonly unknown[]][] {
  const under = (holder: unknown, base: Path): [Path, unknown[]][] =>
    Object.entries(isRecord(holder) ? holder : {}).flatMap(([key, value]): [Path, unknown[]][] =>
      Array.isArray(value) ? [[[...base, key], value]] : [],
    );
  return [...under(resource, []), ...under(isRecord(resource) ? resource.lists : undefined, ['lists'])];
}

/** Whether two lists hold the same plain values, or the very same objects, in the same order. */
export function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => item === b[index]));
}

function definedKeys(value: Record<string, unknown>): string[] {
  return Object.keys(value).filter((key) => value[key] !== undefined);
}

/** Whether two values would be written as the same JSON. The order of keys counts, as it does for what a rule adds to a query. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => isSameData(item, b[index]));
  }
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = definedKeys(a);
  return keys.every((key) => isSameData(a[key], b[key])) && isSameList(keys, definedKeys(b));
}
