import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

/** A program that listens on a loopback port. */
export interface Service {
  readonly port: number;
  /** Of it and its children, user and system. */
  cpuSeconds(): number;
  /** Proportional set size, so that pages that its processes share count once. */
  memoryBytes(): number;
  /** The sum of the most that each of its processes has ever had resident. */
  peakResidentBytes(): number;
  /** How many files each of its processes has open, the first process first. */
  openFiles(): number[];
  stop(): Promise<void>;
}

const TICKS_A_SECOND = 100;
const START_LIMIT_MS = 120_000;

const groups = new Set<number>();
const folders: string[] = [];

function kill(group: number, signal: NodeJS.Signals): void {
  try {
    process.kill(-group, signal);
  } catch {
    groups.delete(group);
  }
}

process.on('exit', () => {
  for (const group of groups) kill(group, 'SIGKILL');
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));

/** Removed at exit. Others may read it, since nginx's workers drop their privileges. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'selvedge-bench-'));
  chmodSync(folder, 0o755);
  folders.push(folder);
  return folder;
}

export function findProgram(name: string): string | undefined {
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  return spawnSync('sh', ['-c', 'command -v "$0"', name], { env, encoding: 'utf8' }).stdout.trim() || undefined;
}

export function requireProgram(name: string, debianPackage = name): string {
  const path = findProgram(name);
  if (path) return path;
  console.error(`This benchmark needs ${name}. On Debian: apt-get install ${debianPackage}`);
  return process.exit(1);
}

/** The first two cores that this process may use: one for the server under test, one for its load and its origin. */
export function cores(): { server: number; load: number } {
  const list = /Cpus_allowed_list:\s*(\S+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1] ?? '0';
  const [server = 0, load = server] = list.split(',').flatMap((range) => {
    const [first = 0, last = first] = range.split('-').map(Number);
    return last > first ? [first, first + 1] : [first];
  });
  return { server, load };
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Empty for a process that has just gone. */
function procFile(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return '';
  }
}

/** The fields of /proc/PID/stat that follow the program's name. */
function statOf(pid: string): number[] {
  return procFile(`${pid}/stat`)
    .replace(/^.*\) /s, '')
    .split(' ')
    .map(Number);
}

/** The time for which a virtual machine's host has given its cores to others. */
export function stolenSeconds(): number {
  return Number(procFile('stat').split(/\s+/)[8] ?? 0) / TICKS_A_SECOND;
}

function membersOf(group: number): string[] {
  const members = readdirSync('/proc').filter((pid) => /^\d+$/.test(pid) && statOf(pid)[2] === group);
  return members.sort((a, b) => Number(b === `${group}`) - Number(a === `${group}`));
}

function sumOverGroup(group: number, measure: (pid: string) => number): number {
  return membersOf(group).reduce((sum, pid) => sum + measure(pid), 0);
}

function accepts(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

/** Runs a command on one core or on several, in a process group of its own, and waits until it listens. */
export async function startService(
  core: number | readonly number[],
  port: number,
  command: readonly string[],
  env = process.env,
): Promise<Service> {
  const child = spawn('taskset', ['-c', String(core), ...command], {
    detached: true,
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  await once(child, 'spawn');
  const group = child.pid as number;
  const exited = once(child, 'exit');
  groups.add(group);
  let said = '';
  child.stderr.on('data', (text: Buffer) => (said = (said + text).slice(-4000)));

  for (const deadline = Date.now() + START_LIMIT_MS; !(await accepts(port)); await setTimeout(50)) {
    if (child.exitCode !== null || Date.now() > deadline)
      throw new Error(`${command.join(' ')} did not start:\n${said}`);
  }
  return {
    port,
    cpuSeconds: () =>
      sumOverGroup(group, (pid) =>
        statOf(pid)
          .slice(11, 13)
          .reduce((a, b) => a + b, 0),
      ) / TICKS_A_SECOND,
    memoryBytes: () =>
      1024 * sumOverGroup(group, (pid) => Number(/^Pss:\s*(\d+)/m.exec(procFile(`${pid}/smaps_rollup`))?.[1] ?? 0)),
    peakResidentBytes: () =>
      1024 * sumOverGroup(group, (pid) => Number(/^VmHWM:\s*(\d+)/m.exec(procFile(`${pid}/status`))?.[1] ?? 0)),
    openFiles: () => membersOf(group).map((pid) => readdirSync(`/proc/${pid}/fd`).length),
    async stop(): Promise<void> {
      kill(group, 'SIGTERM');
      await Promise.race([exited, setTimeout(10_000, undefined, { ref: false })]);
      kill(group, 'SIGKILL');
      groups.delete(group);
    },
  };
}
