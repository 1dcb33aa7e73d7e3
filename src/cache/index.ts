import type { Channel } from '../channel';
import type { PurgeRequest } from './purge-request';
import { type Serve, serveFrom } from './serving/serve';
import { WorkerCache } from './serving/worker-cache';
import type { CacheStats } from './storage-backend';
import { openConnection } from './store/connection';
import { openPersistence, type StorageOptions } from './store/persistence';
import { attachWorker, STORE, subscribeToStore } from './store/services';
import { SharedStore } from './store/shared-store';

export type { PurgeRequest };

export interface Cache {
  /** Takes every request that a Site forwards, and sets X-Cache, Cache-Status, Age and the browser TTL. */
  readonly serve: Serve;
  close(): Promise<void>;
}

export interface CacheOptions extends StorageOptions {
  readonly now?: () => number;
}

export interface CacheControls {
  /**
   * Resolves when the purge is in force in every worker, and no restart can undo it. If only the first can be had, it
   * rejects with a UserError once that is so. Repeating a purge is harmless.
   */
  purge(request: PurgeRequest): Promise<void>;
  /**
   * Leaves the directory to another process: writes what is waiting, and then changes nothing in it, not even in
   * `close`. Requests are served as before, and purges take effect in memory only. `onInvalidate` is told of each
   * invalidation that the directory does not have. Rejects with a UserError, and suspends nothing, if an earlier purge
   * still cannot be recorded.
   */
  suspend(onInvalidate: (groups: readonly string[]) => void): Promise<void>;
  /**
   * Takes the directory back, with the purges and invalidations of both processes. The other must have ended. It never
   * rejects, and does nothing unless the cache is suspended.
   */
  resume(): Promise<void>;
  /** Applies what a suspended cache has told its `onInvalidate`. Resolves when it is in force in every worker. */
  invalidate(groups: readonly string[]): Promise<void>;
  stats(): CacheStats;
  /** Writes what is still to be written. */
  close(): Promise<void>;
}

type LocalCache = Cache & CacheControls;

export interface SharedCache extends CacheControls {
  /** Provides the store's services on a worker's channel. It must be called before that worker calls `connectCache`. */
  attach(channel: Channel): void;
}

function controlsOf(shared: SharedStore): CacheControls {
  return {
    purge: (request) => shared.purge(request),
    suspend: (onInvalidate) => shared.suspend(onInvalidate),
    resume: () => shared.resume(),
    invalidate: (groups) => new Promise((resolve) => shared.invalidate(groups, resolve)),
    stats: () => shared.stats(),
    close: () => shared.close(),
  };
}

/** The cache of an edge that is one process. */
export function openCache({ now = Date.now, ...options }: CacheOptions): LocalCache {
  const shared = new SharedStore(openPersistence(options), 1, now);
  const cache = new WorkerCache((subscriber) => openConnection(shared, subscriber), now);
  shared.join(cache);
  const close = (): Promise<void> => shared.close().finally(() => cache.close());
  return { ...controlsOf(shared), serve: serveFrom(cache), close };
}

/** The primary's part of a cache that workers share. */
export function openSharedCache({
  now = Date.now,
  ...options
}: CacheOptions & { readonly workers: number }): SharedCache {
  const shared = new SharedStore(openPersistence(options), options.workers, now);
  return { ...controlsOf(shared), attach: (channel) => attachWorker(shared, channel) };
}

/** A worker's part of a shared cache. The primary must have attached the other end of the channel. */
export function connectCache(channel: Channel, now: () => number = Date.now): Cache {
  const cache = new WorkerCache(() => channel.use(STORE), now);
  const stop = subscribeToStore(channel, cache);
  const close = async (): Promise<void> => {
    stop();
    cache.close();
  };
  return { serve: serveFrom(cache), close };
}
