import { type CacheControls, type CacheOptions, openCache, openCacheHub } from '../../cache';
import type { Config } from '../../model/config';
import { WorkerPool } from './pool';
import { type Server, type ServerOptions, serveInProcess } from './server';

export { type Accounts, keepAccounts } from './accounts';
export type { Server, Swap } from './server';
export { type EdgeSettings, environmentOf } from './settings';

/** The cache opens first, so that it can catch up on purges before anything is served from it. */
export interface DataPlane {
  readonly cache: CacheControls;
  serve(config: Config): Promise<Server>;
}

export function openDataPlane(options: ServerOptions, budget: CacheOptions): DataPlane {
  const { workers } = options.settings;
  if (workers === 1) {
    const cache = openCache({ ...budget, warn: options.log });
    return { cache, serve: (config) => serveInProcess(options, cache, config) };
  }
  const hub = openCacheHub({ ...budget, warn: options.log, workers });
  return { cache: hub, serve: (config) => WorkerPool.open({ ...options, hub }, config) };
}
