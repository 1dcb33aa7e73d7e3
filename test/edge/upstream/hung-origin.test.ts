import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileBudget } from '../../../src/open-files';
import { startOrigin } from '../../support/origin';
import { describeWith } from '../../support/programs';
import { type Served, startServe } from '../../support/serve';
import { dial, listening } from '../../support/sockets';
import { get, startHttp2Origin, statusesIn } from '../transports';
import { openCount, until } from './support';

const OPEN_FILES = 200;
const WORKERS = 2;
/** More clients than a site may keep waiting, and fewer than the node can take. */
const CROWD = 100;

const sitesAt = (origins: Record<string, unknown>) =>
  Object.fromEntries(Object.entries(origins).map(([name, origin]) => [name, { hosts: [`${name}.test`], origin }]));

async function overflowsOf({ endpoint, token }: Served, site: string) {
  const text = await (await fetch(`${endpoint}/metrics`, { headers: { authorization: `Bearer ${token}` } })).text();
  const line = `selvedge_origin_errors_total{site="${site}",cause="overflow"} `;
  return Number(text.split(line)[1]?.split('\n')[0] ?? 0);
}

/** Sends requests one after another, each until it is refused or `arrived` has grown. Gives how many were refused. */
async function pileUp(served: Served, site: string, arrived: () => number) {
  let refused = 0;
  for (let index = 0; index < CROWD; index++) {
    const before = arrived() + refused;
    served.get(`http://${site}.test/hang/${index}`).then(
      ({ status }) => status === 503 && refused++,
      () => {},
    );
    await until(() => arrived() + refused > before);
  }
  return refused;
}

describeWith('prlimit')('two workers with few open files', () => {
  const start = (args: string[] = []) => startServe({ workers: WORKERS, openFiles: OPEN_FILES, args });
  const { origins: budget } = fileBudget(OPEN_FILES);
  const expectServed = async (served: Served) => {
    for (let index = 0; index < 10; index++) expect((await served.get(`http://well.test/${index}`)).status).toBe(200);
  };

  test('serve a site while three others hang, at its own address and over HTTP/2', async () => {
    let arrived = 0;
    const origin = await listening(
      createServer(({ url }, response) => (url.includes('hang') ? arrived++ : response.end())),
    );
    const multiplexed = await startHttp2Origin(() => arrived++);
    const served = await start(['--access-log', '-', '--access-log-format', '%RESPONSE_CODE% %RESPONSE_FLAGS%']);
    await served.apply({
      sites: sitesAt({ a: origin.url, b: { service: 'grpc' }, c: origin.url, well: origin.url }),
      services: { grpc: { protocol: 'HTTP2', endpoints: [{ address: multiplexed.address }] } },
    });
    for (const site of ['a', 'b', 'c']) {
      const refused = await pileUp(served, site, () => arrived);
      expect(refused).toBeGreaterThanOrEqual(CROWD - WORKERS * Math.ceil(budget / 2));
      if (site === 'a') expect(arrived).toBeGreaterThanOrEqual(budget / 2);
      await until(async () => (await overflowsOf(served, site)) === refused);
      await expectServed(served);
    }
    await until(() => served.output.stdout.includes('503 UO\n'));
    expect(await overflowsOf(served, 'well')).toBe(0);
  }, 60_000);

  test('do not let a crowd wait without bound for one hung fetch', async () => {
    const [hung, well] = [await startOrigin(() => {}), await startOrigin()];
    const served = await start();
    await served.apply({ sites: sitesAt({ a: hung.url, well: well.url }) });
    let refused = 0;
    const count = () => refused++;
    for (let index = 0; index < CROWD; index++) served.get('http://a.test/logo.png').then(count, count);
    await until(() => refused >= CROWD - WORKERS * Math.ceil(budget / 2));
    await until(async () => (await overflowsOf(served, 'a')) > 0);
    await expectServed(served);
    expect(hung.requests).toHaveLength(1);
  }, 60_000);

  test('share maxConnections', async () => {
    let arrived = 0;
    const origin = await listening(createServer(() => arrived++));
    const served = await start();
    await served.apply({ sites: sitesAt({ a: { url: origin.url, maxConnections: 6 } }) });
    const refused = await pileUp(served, 'a', () => arrived);
    // The system may give every connection to one worker.
    expect([3, 6]).toContain(openCount(origin));
    expect(refused).toBe(CROWD - openCount(origin));
  }, 60_000);

  test('do not blame an endpoint when they have no file left', async () => {
    const [a, b] = [await startOrigin({ body: 'a' }), await startOrigin({ body: 'b' })];
    const served = await start();
    const services = { app: { endpoints: [{ address: a.address }, { address: b.address }] } };
    await served.apply({ sites: sitesAt({ a: { service: 'app' } }), services });
    const workers = readFileSync(`/proc/${served.pid}/task/${served.pid}/children`, 'utf8').trim().split(' ');
    const limitTo = (files: number) =>
      workers.map((pid) => execFileSync('prlimit', ['--pid', pid, `--nofile=${files}:`]));

    const client = dial(served.port, 'GET / HTTP/1.1\r\nHost: unknown.test\r\n\r\n');
    await client.until(' 404 ');
    limitTo(3);
    client.write(get('/'));
    await client.until(' 503 ');
    limitTo(OPEN_FILES);
    client.write(get('/') + get('/', 'Connection: close\r\n'));
    expect(statusesIn(await client.closed)).toEqual([404, 503, 200, 200]);
    expect([a.requests.length, b.requests.length]).toEqual([1, 1]);
    await until(async () => (await overflowsOf(served, 'a')) === 1);
  }, 60_000);
});
