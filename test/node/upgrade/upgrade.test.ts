import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startEtcd } from '../../control/support/etcd';
import { cachingSite, eventually, markAt, markedSite } from '../../control/support/sites';
import { scratchFolder } from '../../support/cleanup';
import { startOrigin } from '../../support/origin';
import { describeWith } from '../../support/programs';
import { startServe } from '../../support/serve';
import { dial, signal } from '../../support/sockets';
import { isRunning } from '../../support/workers';
import { startLoad, startUpgradable, testUpgradesUnderLoad } from './support';

testUpgradesUnderLoad(1, 2);
testUpgradesUnderLoad(2, 2);

/** Code for a release that stops before it says that it is serving, and does `then` once a file is there. */
function stalling(then: 'goes on' | 'dies') {
  const folder = scratchFolder();
  const [reached, go] = [join(folder, 'reached'), join(folder, 'go')];
  const code = `
    const fs = require('node:fs');
    const promises = require('node:fs/promises');
    const { rename } = promises;
    promises.rename = async (from, to) => {
      if (!to.endsWith('/pid')) return rename(from, to);
      fs.writeFileSync(${JSON.stringify(reached)}, '');
      while (!fs.existsSync(${JSON.stringify(go)})) await new Promise((done) => setTimeout(done, 10));
      ${then === 'dies' ? "process.kill(process.pid, 'SIGKILL');" : ''}
      return rename(from, to);
    };`;
  return {
    code,
    reached: () => eventually(() => expect(existsSync(reached)).toBe(true)),
    go: () => writeFileSync(go, ''),
  };
}

test.each([
  ['is broken', 'throw new Error("a file is missing");'],
  ['cannot use its flags', 'process.argv.push("--access-log", "/dev/null/log");'],
])('if the new release %s, the old one serves on, and a later upgrade works', async (_, code) => {
  const origin = await startOrigin();
  const edge = await startUpgradable({ workers: 2 });
  await edge.apply({ sites: { a: cachingSite('a.test', origin.url) } });
  await edge.get('http://a.test/before');
  const load = startLoad([edge.port], ['/before']);

  edge.install(code);
  process.kill(edge.pid, 'SIGUSR2');
  await edge.said(/The upgrade has failed, and process \d+ serves on/);
  expect(edge.currentPid()).toBe(edge.pid);
  await edge.apply({ sites: { b: markedSite('b.test', 'later') } });
  await edge.get('http://a.test/after');

  edge.install('');
  await edge.upgrade();
  await eventually(() => expect(isRunning(edge.pid)).toBe(false));
  expect(await load.stop()).toEqual(['200']);
  expect(await markAt(edge, 'b.test')).toBe('later');
  expect((await edge.get('http://a.test/after')).headers['x-cache']).toBe('HIT');
  expect(origin.requests).toHaveLength(2);
});

test.each(['goes on', 'dies'] as const)(
  'writes during an upgrade are carried out when the new process %s',
  async (then) => {
    const origin = await startOrigin();
    const edge = await startUpgradable();
    await edge.apply({ sites: { a: cachingSite('a.test', origin.url) } });
    await edge.get('http://a.test/');
    const release = stalling(then);
    edge.install(release.code);
    process.kill(edge.pid, 'SIGUSR2');
    await release.reached();

    const writes = [
      edge.apply({ sites: { b: markedSite('b.test', 'new') } }),
      edge.client.purge({ hosts: ['a.test'] }),
    ];
    expect((await edge.client.status()).revision).toBe(1);
    release.go();
    await Promise.all(writes);
    expect(edge.currentPid() === edge.pid).toBe(then === 'dies');
    expect([await markAt(edge, 'b.test'), (await edge.get('http://a.test/')).text]).toEqual(['new', 'answer 2']);
  },
);

test('what changes while both processes run is served by neither', async () => {
  const finished = signal();
  let version = 'old';
  const origin = await startOrigin(async ({ url }, response) => {
    if (url !== '/download') return { body: version };
    response.setHeader('cache-control', 'no-store').write('begun');
    await finished;
    return void response.end();
  });
  const edge = await startUpgradable({ workers: 2 });
  await edge.apply({
    sites: {
      a: {
        hosts: ['a.test'],
        origin: origin.url,
        cacheRules: [{ name: 'pages', when: 'http.request.uri.path ne "/download"', edgeTtl: '1h' }],
      },
    },
  });
  for (const path of ['/purged', '/posted']) await edge.get(`http://a.test${path}`);
  const ask = (method: string, path: string) => `${method} ${path} HTTP/1.1\r\nHost: a.test\r\n\r\n`;
  const [reader, writer] = [dial(edge.port, ask('GET', '/download')), dial(edge.port, ask('GET', '/download'))];
  await Promise.all([reader.until('begun'), writer.until('begun')]);

  await edge.upgrade();
  version = 'new';
  await edge.client.purge({ urls: ['http://a.test/purged'] });
  reader.write(ask('GET', '/purged'));
  writer.write(ask('POST', '/posted'));
  finished.resolve();
  expect(await reader.closed).toMatch(/Connection: close\r\n\r\nnew$/);
  await writer.closed;
  await eventually(() => expect(isRunning(edge.pid)).toBe(false));
  expect((await edge.get('http://a.test/posted')).text).toBe('new');
});

test('a node that is told to stop during an upgrade does not live on in the new process', async () => {
  const edge = await startUpgradable();
  const release = stalling('goes on');
  edge.install(release.code);
  process.kill(edge.pid, 'SIGUSR2');
  await release.reached();
  const stopped = edge.stop('SIGTERM');
  await edge.client.status();
  release.go();
  expect(await stopped).toBe(0);
  await expect(edge.get('http://a.test/')).rejects.toThrow(/ECONNREFUSED/);
});

test('a stop is not lost behind an upgrade that waits for the one before it', async () => {
  const edge = await startUpgradable();
  const silent = dial(edge.port);
  await edge.get('http://a.test/');
  await edge.upgrade();
  const second = edge.currentPid();
  process.kill(second, 'SIGUSR2');
  await edge.said(/Starting a new process.*Starting a new process/s);
  process.kill(second, 'SIGTERM');
  await edge.client.status();
  silent.socket.destroy();
  await edge.closed;
  await expect(edge.get('http://a.test/')).rejects.toThrow(/ECONNREFUSED/);
});

test('an apply after an upgrade is acknowledged only when the old process takes no first request any more', async () => {
  const edge = await startUpgradable();
  const silent = dial(edge.port);
  await edge.get('http://a.test/');
  await edge.upgrade();
  await edge.apply({ sites: { a: markedSite('a.test') } });
  silent.write('GET / HTTP/1.1\r\nHost: a.test\r\n\r\n');
  expect(await silent.closed).toBe('');
});

describeWith('etcd')('in a fleet', () => {
  test('an upgraded node is still one node, and follows the others', async () => {
    const [etcd, origin] = [await startEtcd(), await startOrigin()];
    const edge = await startUpgradable({ args: ['--etcd', etcd.url, '--node-name', 'upgraded'] });
    const other = await startServe({ args: ['--etcd', etcd.url, '--node-name', 'other'] });
    await other.apply({ sites: { a: cachingSite('a.test', origin.url) } });
    await edge.get('http://a.test/');

    await edge.upgrade();
    await eventually(() => expect(isRunning(edge.pid)).toBe(false));
    expect((await other.client.status()).nodes).toMatchObject([{ name: 'other' }, { name: 'upgraded' }]);
    expect((await edge.get('http://a.test/')).headers['x-cache']).toBe('HIT');
    expect((await other.client.purge({ hosts: ['a.test'] })).lagging).toEqual([]);
    expect((await edge.get('http://a.test/')).text).toBe('answer 2');
  });
});
