import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { Etcd, type EtcdOptions } from '../../../src/control/etcd/connection';
import { onCleanup, scratchFolder } from '../../support/cleanup';
import { freePort, listening } from '../../support/sockets';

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

/** A way to etcd that can fail as a network does. */
export async function startRelay(url: string) {
  let isCut = false;
  const relay = await listening(
    createServer((socket) => {
      if (isCut) return void socket.destroy();
      const onward = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => socket.destroy());
      socket
        .on('close', () => onward.destroy())
        .pipe(onward)
        .pipe(socket);
    }),
  );
  return {
    url: relay.url,
    /** The open connections stay so, and carry nothing more to etcd. */
    swallow() {
      for (const socket of relay.sockets) socket.unpipe().resume();
    },
    cut() {
      isCut = true;
      for (const socket of relay.sockets) socket.destroy();
    },
    mend() {
      isCut = false;
    },
  };
}

/** Under a prefix of its own, unless one is given. */
export function connectEtcd(url: string, options: Partial<EtcdOptions> = {}) {
  const etcd = new Etcd({ urls: [url], prefix: `/${randomUUID()}`, ...options });
  onCleanup(() => etcd.close());
  return etcd;
}
