import type { PurgeRequest } from './purge-request';
import { type Serve, serveFrom } from './serving/serve';
import { Tiers } from './serving/tiers';
import { Hub } from './store/hub';
import { openSession } from './store/session';
import type { CacheStats } from './store/shelf';
import { openStorage, type StorageOptions } from './store/storage';
import { attachWorker } from './workers/attach';
import { connectStore } from './workers/connect';
import type { Port } from './workers/port';

export type { Port, PurgeRequest };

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

export interface CacheHub extends CacheControls {
  /** Before the worker at the other end calls `connectCache`. */
  attach(port: Port): void;
}

function controlsOf(hub: Hub): CacheControls {
  return {
    purge: (request) => hub.purge(request),
    suspend: (onInvalidate) => hub.suspend(onInvalidate),
    resume: () => hub.resume(),
    invalidate: (groups) => new Promise((resolve) => hub.invalidate(groups, resolve)),
    stats: () => hub.stats(),
    close: () => hub.close(),
  };
}

/** The cache of an edge that is one process. */
export function openCache({ now = Date.now, ...options }: CacheOptions): LocalCache {
  const hub = new Hub(openStorage(options), 1, now);
  const tiers = new Tiers((member) => openSession(hub, member), now);
  hub.join(tiers);
  const close = (): Promise<void> => hub.close().finally(() => tiers.close());
  return { ...controlsOf(hub), serve: serveFrom(tiers), close };
}

/** The primary's part of a cache that workers share. */
export function openCacheHub({ now = Date.now, ...options }: CacheOptions & { readonly workers: number }): CacheHub {
  const hub = new Hub(openStorage(options), options.workers, now);
  return { ...controlsOf(hub), attach: (port) => attachWorker(hub, port) };
}

/** A worker's part. */
export function connectCache(port: Port, now: () => number = Date.now): Cache {
  const tiers = new Tiers((member) => connectStore(port, member), now);
  const close = async (): Promise<void> => {
    tiers.store.end();
    tiers.close();
  };
  return { serve: serveFrom(tiers), close };
}
