import { storageKey } from '../http/variant-keys';
import { CacheEntry } from '../items/entry';
import type { CacheRequest } from './cache-request';
import { loadItem } from './worker-cache';

/**
 * Looks in the store under a request's own key (see `../http/variant-keys.ts`), without waiting for any fetch. An entry
 * that belongs under the shared key, as most of release 0.1.0 do, is moved there, so that it serves every spelling.
 */
export function findOwnVariant(
  cacheRequest: CacheRequest,
  key: string,
  names: readonly string[],
  done: (entry: CacheEntry | undefined) => void,
): void {
  const { cache, plan } = cacheRequest;
  const settle = (entry: CacheEntry): CacheEntry => {
    const home = storageKey(cacheRequest, names, entry.fields);
    // An entry that memory has not taken is still arriving, or may have been invalidated while it was read.
    if (home === key || cache.memory.get(key) !== entry) return entry;
    const moved = new CacheEntry(home, entry.group, cache.newVersion(), entry.head, entry.bytes);
    cache.put(moved);
    cache.discard(entry);
    return moved;
  };
  cache.store.acquire({ key, seen: 0, lockId: undefined, purgeSequence: cache.purges.sequence }, (answer) => {
    if (typeof answer !== 'object') done(undefined);
    else {
      loadItem(cache, key, plan.key.resource, answer, (item) =>
        done(typeof item === 'object' && item.kind === 'entry' ? settle(item) : undefined),
      );
    }
  });
}
