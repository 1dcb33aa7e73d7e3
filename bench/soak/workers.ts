import { equal, ok } from 'node:assert/strict';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { grouped, megabytes, table } from '../harness/figures';
import { startSelvedge, TOKEN } from '../harness/selvedge';
import { startFlappingOrigin } from './origin';
import { abuse, configOf, HOSTS, settledFiles, TIMEOUT_MS } from './round';

/** This leaves each worker about 30 connections of each kind, for 100 clients. */
const OPEN_FILES = 128;

const FLAGS = [
  ...['--workers', '2', '--cache-memory', '16MB', '--cache-disk', '32MB'],
  ...['--head-timeout', '--keep-alive-timeout', '--stall-timeout'].flatMap((flag) => [flag, `${TIMEOUT_MS}ms`]),
];

async function statusOf(port: number, host: string, path: string): Promise<number | undefined> {
  const request = get({ host: '127.0.0.1', port, path, headers: { host }, agent: false });
  const [response]: IncomingMessage[] = await once(request, 'response');
  return response?.resume().statusCode;
}

/** The built command, with more clients than its limit of open files has room for. It must recover every time. */
export async function soakWorkers(rounds: number): Promise<void> {
  const origin = await startFlappingOrigin();
  const edge = await startSelvedge(configOf(origin.port), FLAGS, '--listen', OPEN_FILES);
  const ask = (path: string): Promise<Response> =>
    fetch(edge.endpoint + path, { headers: { authorization: `Bearer ${TOKEN}` } });
  async function metric(name: string): Promise<number> {
    return Number(new RegExp(`^selvedge_${name} (\\d+)$`, 'm').exec(await (await ask('/metrics')).text())?.[1]);
  }
  for (let waits = 0; !(await ask('/readyz')).ok && waits < 300; waits++) await setTimeout(100);
  const workersFiles = (): number => edge.openFiles().reduce((sum, count, index) => (index > 0 ? sum + count : sum), 0);

  const rows: string[][] = [];
  let visits = 0;
  let filesAtFirst = Number.POSITIVE_INFINITY;
  for (let round = 0; round < rounds; round++) {
    const marked = { hosts: ['round.test'], redirectRules: [{ name: 'mark', to: `/${round}` }] };
    await edge.admin.apply({ config: { version: 1, sites: { marked } } });
    visits += await abuse(edge.port, origin);
    if (round === 0) await setTimeout(5000);
    const files = await settledFiles(workersFiles, filesAtFirst);
    ok(files <= filesAtFirst, `The workers have ${files} files open, and had ${filesAtFirst} after the first round.`);
    if (round === 0) filesAtFirst = files;

    await origin.up();
    equal((await ask('/readyz')).status, 200, 'The node is not ready.');
    for (const host of HOSTS) equal(await statusOf(edge.port, host, `/small/after-${round}.js`), 200, `${host} fails.`);
    const refused = await metric('connections_refused_total');
    rows.push([grouped(visits), grouped(refused), `${files}`, megabytes(edge.memoryBytes())]);
  }
  console.log(`\nTwo workers, with a limit of ${OPEN_FILES} open files:`);
  console.log(table(['connections', 'refused', "workers' open files", 'memory'], rows));
  ok((await metric('connections_refused_total')) > 0, 'The bound on connections was never reached.');
  equal(await metric('worker_restarts_total'), 0, 'A worker ended.');
  await origin.down();
  await edge.stop();
}
