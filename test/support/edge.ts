import { openCache } from '../../src/cache';
import { Edge } from '../../src/edge/edge';
import { BARE_ENVIRONMENT, type Environment } from '../../src/engine';
import type { Config } from '../../src/model/config';
import { parseConfig } from '../../src/model/validate';
import { onCleanup } from './cleanup';
import { open, type SendOptions, send } from './http';

type EdgeOptions = Parameters<typeof Edge.open>[0];

export interface TestEdgeOptions extends Partial<Omit<EdgeOptions, 'environment' | 'cache' | 'config'>> {
  environment?: Partial<Environment>;
  cache?: Partial<Parameters<typeof openCache>[0]>;
}

/** Real time, which a test can move forward or set. */
function movableClock() {
  let offset = 0;
  return {
    now: () => Date.now() + offset,
    advance(seconds: number) {
      offset += seconds * 1000;
    },
    set(time: number | string) {
      offset = new Date(time).getTime() - Date.now();
    },
  };
}

/** A real edge in this process, on a loopback port, with no admin API. Configs are validated; `version` is implied. */
export async function startEdge(config: Omit<Config, 'version'>, options: TestEdgeOptions = {}) {
  const clock = movableClock();
  const cache = await openCache({ memoryBytes: 64 * 2 ** 20, diskBytes: 0, now: clock.now, ...options.cache });
  onCleanup(() => cache.close());
  const edge = await Edge.open({
    listen: { host: '127.0.0.1', port: 0 },
    now: clock.now,
    ...options,
    environment: { ...BARE_ENVIRONMENT, ...options.environment },
    cache,
  });
  onCleanup(() => edge.close());
  const apply = async (next: Omit<Config, 'version'>) =>
    (await edge.prepare(parseConfig({ version: 1, ...next }))).commit();
  await apply(config);
  const port = edge.addresses.http.port;
  return {
    edge,
    cache,
    clock,
    port,
    apply,
    /** Any method, by `options`. The URL's host is sent as Host; nothing is looked up. */
    get: (url: string, request?: SendOptions) => send(port, url, request),
    open: (url: string, request?: SendOptions) => open(port, url, request),
  };
}

export type TestEdge = Awaited<ReturnType<typeof startEdge>>;
