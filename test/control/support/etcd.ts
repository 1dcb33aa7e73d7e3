import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { Etcd, type EtcdOptions } from '../../../src/control/etcd/connection';
import { onCleanup, scratchFolder } from '../../support/cleanup';
import { freePort } from '../../support/sockets';

/** A real etcd of one member on loopback, which can be stopped and started again on its data. */
export async function startEtcd(scheme = 'http', flags: string[] = []) {
  const folder = scratchFolder();
  const url = `${scheme}://127.0.0.1:${await freePort()}`;
  const peer = `http://127.0.0.1:${await freePort()}`;
  let stop = async () => {};

  async function start(data = 'data') {
    const child = spawn(
      'etcd',
      [
        ...['--data-dir', join(folder, data), '--listen-client-urls', url, '--advertise-client-urls', url],
        ...['--listen-peer-urls', peer, '--initial-advertise-peer-urls', peer, '--initial-cluster', `default=${peer}`],
        ...['--heartbeat-interval', '20', '--election-timeout', '100', '--enable-grpc-gateway=false', ...flags],
      ],
      { stdio: ['ignore', 'ignore', 'pipe'] },
    );
    const closed = once(child, 'close');
    stop = async () => {
      child.kill('SIGKILL');
      await closed;
    };
    let log = '';
    await new Promise<void>((resolve, reject) => {
      child.stderr.on('data', (chunk) => {
        log += chunk;
        if (log.includes('ready to serve client requests')) resolve();
      });
      void closed.then(() => reject(new Error(`etcd did not start:\n${log}`)));
    });
  }

  onCleanup(() => stop());
  await start();
  return { url, start, stop: () => stop() };
}

export type TestEtcd = Awaited<ReturnType<typeof startEtcd>>;

/** Under a prefix of its own, unless one is given. */
export function connectEtcd(url: string, options: Partial<EtcdOptions> = {}) {
  const etcd = new Etcd({ urls: [url], prefix: `/${randomUUID()}`, ...options });
  onCleanup(() => etcd.close());
  return etcd;
}
