import { once } from 'node:events';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { flagValue } from '../harness/flags';
import { type Service, scratchFolder } from '../harness/processes';
import { startSelvedge } from '../harness/selvedge';

export const MB = 2 ** 20;
export const MEMORY_BUDGET = 256 * MB;
export const WORKER_COUNTS = flagValue('workers')?.split(',').map(Number) ?? [1, 2];

export interface Rig {
  readonly edge: Awaited<ReturnType<typeof startSelvedge>> & Service;
  originRequests(): number;
  diskBytes(): number;
}

/** Runs `measure` on an edge that caches all of an origin, and removes its files afterwards. */
export async function withRig<Result>(
  workers: number,
  diskBudget: number,
  answer: RequestListener,
  measure: (rig: Rig) => Promise<Result>,
): Promise<Result> {
  let requests = 0;
  const origin = createServer(answer).on('request', () => requests++);
  await once(origin.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(origin.address() as AddressInfo).port}`;
  const site = { hosts: ['*'], origin: url, cacheRules: [{ name: 'all', edgeTtl: '1d' }] };
  const data = scratchFolder();
  const budgets = ['--cache-memory', `${MEMORY_BUDGET}`, '--cache-disk', `${diskBudget}`];
  const flags = [...budgets, '--data-dir', data, '--workers', `${workers}`];
  const edge = await startSelvedge({ version: 1, sites: { site } }, flags);
  const sizeOf = (name: string): number => statSync(join(data, 'cache', name), { throwIfNoEntry: false })?.size ?? 0;
  const diskBytes = (): number => readdirSync(join(data, 'cache')).reduce((total, name) => total + sizeOf(name), 0);
  try {
    return await measure({ edge, originRequests: () => requests, diskBytes });
  } finally {
    await edge.stop();
    origin.close().closeAllConnections();
    rmSync(data, { recursive: true, force: true });
  }
}

export function insist(holds: boolean, claim: string): void {
  if (holds) return;
  console.error(`It does not hold that ${claim}.`);
  process.exitCode = 1;
}
