import type { Client, Origin } from '../edge/exchange';
import type { EdgeRequest, Progress } from '../engine';
import { type CachePlan, markCacheStatus } from '../engine/cache';
import type { PurgeRequest } from './purge-request';

export type { PurgeRequest } from './purge-request';

export interface Cache {
  serve(plan: CachePlan, request: EdgeRequest, origin: Origin, client: Client, progress: Progress): void;
  close(): Promise<void>;
}

export interface CacheOptions {
  readonly directory?: string;
  readonly memoryBytes: number;
  readonly diskBytes: number;
  readonly now?: () => number;
  /** Told of what an operator should know, such as a full disk. */
  readonly warn?: (message: string) => void;
}

export interface CacheStats {
  readonly objects: number;
  readonly memoryBytes: number;
  readonly diskBytes: number;
}

export interface CacheControls {
  purge(request: PurgeRequest): Promise<void>;
  stats(): CacheStats;
  close(): Promise<void>;
}

export interface Port {
  send(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
  onClose(listener: () => void): void;
}

export type LocalCache = Cache & CacheControls;

export interface CacheHub extends CacheControls {
  attach(port: Port): void;
}

const controls: CacheControls = {
  purge: async () => {},
  stats: () => ({ objects: 0, memoryBytes: 0, diskBytes: 0 }),
  close: async () => {},
};

const serve: Cache['serve'] = (plan, _request, origin, client, progress) => {
  const status = ({ eligible: 'MISS', dynamic: 'DYNAMIC', bypass: 'BYPASS' } as const)[plan.eligibility];
  const flow = origin.fetch({
    inform: (code, fields) => client.inform(code, fields),
    start: (code, fields) => {
      markCacheStatus(fields, status, 'fwd=bypass');
      progress.cacheStatus = status;
      client.start(code, fields);
    },
    write: (chunk) => client.write(chunk),
    end: (trailers) => client.end(trailers),
    fail: (failure) => client.fail(failure),
  });
  client.follow(flow);
};

export function openCache(_options: CacheOptions): LocalCache {
  return { ...controls, serve };
}

export function openCacheHub(_options: CacheOptions & { readonly workers: number }): CacheHub {
  return { ...controls, attach: () => {} };
}

export function connectCache(_port: Port): Cache {
  return { serve, close: controls.close };
}
