import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AdminClient } from '../../src/control/client';
import type { Config } from '../../src/model/config';
import { flagValue, hasFlag } from './flags';
import { cores, freePort, type Service, scratchFolder, startService } from './processes';

const ROOT = join(__dirname, '../..');
export const TOKEN = 'a-token-for-benchmarks';

let built = hasFlag('no-build');

/**
 * The built command with one worker, on the server's core. If `flags` set `--workers`, it has the load's core too.
 * `listen` is the flag that gets its port.
 */
export async function startSelvedge(
  config: Config,
  flags: readonly string[] = [],
  listen: '--listen' | '--listen-tls' = '--listen',
  openFiles?: number,
): Promise<Service & { readonly admin: AdminClient; readonly endpoint: string }> {
  if (!built) execFileSync('npm', ['run', '--silent', 'build'], { cwd: ROOT, stdio: 'inherit' });
  built = true;
  const folder = scratchFolder();
  const [port, adminPort] = [await freePort(), await freePort()];
  writeFileSync(join(folder, 'config.json'), JSON.stringify(config));
  const profiles = flagValue('profile');
  const command = [
    ...(openFiles ? ['prlimit', `--nofile=${openFiles}`] : []),
    process.execPath,
    ...(profiles ? ['--cpu-prof', `--cpu-prof-dir=${profiles}`] : []),
    ...[join(ROOT, 'bin/selvedge.js'), 'serve', '--workers', '1', '--config', join(folder, 'config.json')],
    ...['--data-dir', join(folder, 'data'), '--admin', `127.0.0.1:${adminPort}`],
    ...['--listen', '127.0.0.1:0', listen, `127.0.0.1:${port}`, ...flags],
  ];
  const env = { PATH: process.env.PATH, SELVEDGE_HTTP1: process.env.SELVEDGE_HTTP1, SELVEDGE_TOKEN: TOKEN };
  const { server, load } = cores();
  const service = await startService(flags.includes('--workers') ? [server, load] : server, port, command, env);
  const endpoint = `http://127.0.0.1:${adminPort}`;
  return { ...service, endpoint, admin: new AdminClient({ endpoint, token: TOKEN }) };
}
