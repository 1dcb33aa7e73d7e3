import { setTimeout } from 'node:timers/promises';
import type { Config } from '../../src/model/config';
import { parseConfig } from '../../src/model/validate';
import { median } from '../harness/figures';
import { VISITS } from './clients';
import { type FlappingOrigin, HOST } from './origin';

export const HOSTS = ['cached.test', 'routed.test'];
const VISITS_OF_EACH_KIND = 40;
const AT_ONCE = 100;
export const TIMEOUT_MS = 200;

export function configOf(port: number): Config {
  const route = { route: [{ destination: { host: 'app' } }], mirror: { host: 'app' }, timeout: `${TIMEOUT_MS}ms` };
  const origin = { url: `http://${HOST}:${port}`, responseTimeout: `${TIMEOUT_MS}ms` };
  return parseConfig({
    version: 1,
    sites: { cached: { hosts: [HOSTS[0]], origin } },
    virtualServices: { routed: { hosts: [HOSTS[1]], http: [{ ...route, retries: { attempts: 1, retryOn: '5xx' } }] } },
    services: { app: { endpoints: [{ address: `${HOST}:${port}` }] } },
  });
}

/** Every kind of visit, many times, while the origin goes down and comes back. It is left down. */
export async function abuse(port: number, origin: FlappingOrigin): Promise<number> {
  const visits = Array.from({ length: VISITS_OF_EACH_KIND }, (_, id) =>
    Object.values(VISITS).map((visit) => () => visit(port, HOSTS[id % 2] as string, id)),
  ).flat();
  const queue = visits.values();
  const visitors = Array.from({ length: AT_ONCE }, async () => {
    for (const visit of queue) await visit();
  });
  await setTimeout(400);
  await origin.down();
  await setTimeout(100);
  await origin.up();
  await Promise.all(visitors);
  await origin.down();
  return visits.length;
}

/** The count of open files once it is down to `expected`, or after ten seconds. */
export async function settledFiles(count: () => number, expected: number): Promise<number> {
  await setTimeout(3 * TIMEOUT_MS);
  for (let waits = 0; count() > expected && waits < 100; waits++) await setTimeout(100);
  return count();
}

/** From the middle third of the rounds to the last. The first third is for the compiler and the cache to fill up. */
export function growthOver(samples: readonly number[]): number {
  const third = Math.floor(samples.length / 3);
  return median(samples.slice(-third)) - median(samples.slice(third, 2 * third));
}
