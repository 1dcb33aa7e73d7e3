import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { onCleanup, scratchFolder } from '../../support/cleanup';
import { send } from '../../support/http';
import { freePort, listening } from '../../support/sockets';

// Each function serves a folder on loopback until the test file ends, and gives the origin's URL.

export async function startExpress(root: string): Promise<string> {
  const [express, compression] = [require('express'), require('compression')];
  return (await listening(createServer(express().use(compression()).use(express.static(root))))).url;
}

/** nginx with its defaults, but for gzip. It compresses nothing for a request that has Via. */
export async function startNginx(root: string): Promise<string> {
  const [port, folder] = [await freePort(), scratchFolder()];
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; events {}
    http {
      ${temporary.join(' ')} access_log off;
      types { text/javascript js; video/mp4 mp4; }
      gzip on; gzip_vary on; gzip_types text/javascript;
      server { listen 127.0.0.1:${port}; root "${root}"; }
    }`,
  );
  // Started by root, its worker runs as nobody.
  chmodSync(root, 0o755);
  const nginx = spawn('nginx', ['-p', folder, '-e', 'stderr', '-c', 'nginx.conf'], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let errors = '';
  nginx.stderr.on('data', (text) => (errors += text));
  const closed = once(nginx, 'close');
  onCleanup(() => {
    nginx.kill();
    return closed;
  });
  for (let tries = 0; tries < 500 && nginx.exitCode === null; tries++) {
    if (await send(port, '/').catch(() => undefined)) return `http://127.0.0.1:${port}`;
    await setTimeout(20);
  }
  throw new Error(`nginx did not start:\n${errors}`);
}
