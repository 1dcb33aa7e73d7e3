import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import type { LookupFunction } from 'node:net';

export type Resolve = (name: string) => Promise<LookupAddress[]>;

export const systemResolve: Resolve = (name) => lookup(name, { all: true });

const FRESH_MS = 5000;

/**
 * The addresses of one name, for `net.connect` with `autoSelectFamily`, which tries them in turn. Each connection starts
 * with the next one. An old answer is renewed in the background, and stays in use while the resolver fails.
 */
export function cachedLookup(resolve: Resolve, now: () => number): LookupFunction {
  let known: LookupAddress[] | undefined;
  let asking: Promise<LookupAddress[]> | undefined;
  let askedAt = Number.NEGATIVE_INFINITY;
  let turn = 0;

  async function ask(name: string): Promise<LookupAddress[]> {
    askedAt = now();
    try {
      known = await resolve(name);
      return known;
    } finally {
      asking = undefined;
    }
  }

  async function addressesOf(name: string): Promise<LookupAddress[]> {
    if (known && now() - askedAt < FRESH_MS) return known;
    asking ??= ask(name);
    asking.catch(() => {});
    return known ?? asking;
  }

  return (name, _options, callback) => {
    addressesOf(name).then(
      (addresses) => {
        const first = turn++ % addresses.length;
        callback(null, [...addresses.slice(first), ...addresses.slice(0, first)]);
      },
      (error: NodeJS.ErrnoException) => callback(error, []),
    );
  };
}
