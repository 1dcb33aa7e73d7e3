import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { cachingSite, eventually } from '../../control/support/sites';
import { connectHttp2, outcomeOf } from '../../edge/transports';
import { onCleanup, scratchFolder } from '../../support/cleanup';
import { send } from '../../support/http';
import { startOrigin } from '../../support/origin';
import { SELVEDGE, type ServeOptions, startServe } from '../../support/serve';
import { freePort } from '../../support/sockets';
import { childrenOf, isRunning } from '../../support/workers';

/** A node that is started by a link to its release, as a package manager leaves it. */
export async function startUpgradable({ args = [], ...options }: ServeOptions = {}) {
  const folder = scratchFolder();
  const [bin, pidFile] = [join(folder, 'selvedge'), join(folder, 'pid')];
  symlinkSync(SELVEDGE, bin);
  const edge = await startServe({ ...options, bin, args: ['--pid-file', pidFile, ...args] });
  const currentPid = () => Number(readFileSync(pidFile, 'utf8'));
  const pids = new Set([edge.pid]);
  onCleanup(() => {
    for (const [, pid] of edge.output.stderr.matchAll(/Process (\d+) has taken over/g)) pids.add(Number(pid));
    const running = [...pids].filter(isRunning);
    // A process that has yet to take over is known only as a child.
    for (const pid of new Set([...running.flatMap(childrenOf), ...running]))
      if (isRunning(pid)) process.kill(pid, 'SIGKILL');
  });
  return {
    ...edge,
    currentPid,
    /** Installs a release that runs this code before it runs the real one. */
    install(code: string) {
      rmSync(bin);
      writeFileSync(bin, `${code}\nrequire(${JSON.stringify(SELVEDGE)});`);
    },
    /** Resolves with the old process's id, once the pid file names another. */
    async upgrade() {
      const old = currentPid();
      process.kill(old, 'SIGUSR2');
      await eventually(() => expect(currentPid()).not.toBe(old));
      pids.add(currentPid());
      return old;
    },
  };
}

/** As a browser does. With Node's own windows, a large response takes many round trips. */
function connectWithWideWindows(port: number) {
  const session = connectHttp2(port);
  session.settings({ initialWindowSize: 2 ** 22 });
  return session.once('connect', () => session.setLocalWindowSize(2 ** 24));
}

/** Clients that keep asking, on kept connections, on new ones and over HTTP/2. None sends a request twice. */
export function startLoad(ports: number[], paths: string[]) {
  const agent = new Agent({ keepAlive: true });
  const outcomes = new Set<string>();
  let isOver = false;

  const kept = (port: number, path: string) =>
    new Promise<string>((resolve, reject) => {
      get({ host: '127.0.0.1', port, path, headers: { host: 'a.test' }, agent }, (response) =>
        response.toArray().then(() => resolve(`${response.statusCode}`), reject),
      ).on('error', reject);
    });
  const fresh = async (port: number, path: string) => `${(await send(port, `http://a.test${path}`)).status}`;
  const sessions = new Map<number, ReturnType<typeof connectHttp2>>();
  const multiplexed = async (port: number, path: string) => {
    const open = sessions.get(port);
    const session = open && !open.closed && !open.destroyed ? open : connectWithWideWindows(port);
    sessions.set(port, session);
    const { status, reset } = await outcomeOf(session.request({ ':authority': 'a.test', ':path': path }));
    return reset ? `HTTP/2 reset ${reset}` : `${status}`;
  };

  const clients = [kept, kept, fresh, multiplexed, multiplexed].flatMap((ask) =>
    ports.map(async (port) => {
      for (let count = 0; !isOver; count++) {
        const outcome = await ask(port, paths[count % paths.length]).catch((error) => `${ask.name}: ${error}`);
        outcomes.add(outcome);
        // They leave the machine some time for the new process to start.
        if (count % 4 === 3) await setTimeout(10);
      }
    }),
  );
  /** Gives every outcome that there has been: a status, or an error. */
  const stop = async () => {
    isOver = true;
    await Promise.all(clients);
    agent.destroy();
    return [...outcomes];
  };
  onCleanup(stop);
  return { stop };
}

export function testUpgradesUnderLoad(workers: number, upgrades: number) {
  const name = `${upgrades} upgrades of ${workers} worker(s) under load fail no request and keep the disk cache`;
  const body = async () => {
    const origin = await startOrigin(({ url }) => ({ body: url === '/large' ? Buffer.alloc(700_000) : url }));
    const edge = await startUpgradable({ workers });
    const gateway = await freePort();
    await edge.apply({
      sites: {
        a: {
          ...cachingSite('a.test', origin.url),
          cacheRules: [
            { name: 'live', when: 'http.request.uri.path eq "/live"', cache: false },
            { name: 'all', edgeTtl: '1h' },
          ],
        },
      },
      gateways: { g: { servers: [{ port: { number: gateway, protocol: 'HTTP' }, hosts: ['*'] }] } },
    });
    const stored = ['/a', '/b', '/large', '/untouched'];
    for (const path of stored) await edge.get(`http://a.test${path}`);

    const load = startLoad([edge.port, gateway], ['/a', '/b', '/live', '/large']);
    const earlier = [];
    while (earlier.length < upgrades) {
      earlier.push(await edge.upgrade());
      expect((await send(Number(new URL(edge.endpoint).port), '/readyz')).status).toBe(200);
    }
    await eventually(() => expect(earlier.filter(isRunning)).toEqual([]));
    expect(await load.stop()).toEqual(['200']);
    expect((await edge.get('http://a.test/untouched')).headers['x-cache']).toBe('HIT');
    expect(origin.requests.map(({ url }) => url).filter((url) => url !== '/live')).toEqual(stored);

    process.kill(edge.currentPid(), 'SIGTERM');
    expect(await edge.closed).toBe(0);
  };
  test(name, body, 60_000 + upgrades * 15_000);
}
