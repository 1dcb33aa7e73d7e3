import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { AdminClient } from '../../src/control/client';
import type { Config } from '../../src/model/config';
import { onCleanup, scratchFolder } from './cleanup';
import { open, type SendOptions, send } from './http';

export const SELVEDGE = join(__dirname, '../../bin/selvedge.js');
export const TOKEN = 'a-long-test-token';

type Environment = Record<string, string | undefined>;

/** This process's environment, less whatever points at a developer's own edge. */
function environment(env: Environment = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('SELVEDGE_'));
  return { ...Object.fromEntries(inherited), ...env };
}

/** Runs the built command to its end. */
export function runSelvedge(args: string[], options: { env?: Environment; input?: string; cwd?: string } = {}) {
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
    const settings = { env: environment(options.env), cwd: options.cwd, timeout: 60_000, maxBuffer: 2 ** 26 };
    const child = execFile(process.execPath, [SELVEDGE, ...args], settings, (_, stdout, stderr) =>
      resolve({ code: child.exitCode ?? -1, stdout, stderr }),
    );
    child.stdin?.on('error', () => {}).end(options.input);
  });
}

export interface ServeOptions {
  /** Further flags. A later flag beats an earlier one. */
  args?: string[];
  env?: Environment;
  /** Another copy of the command. Left out: this checkout's. */
  bin?: string;
  /** Left out: 1. */
  workers?: number;
  /** The limit of open files of each of its processes. It takes `prlimit`. */
  openFiles?: number;
  /** Left out: a scratch folder. */
  dataDir?: string;
  /** Left out: TOKEN. Empty: the edge generates one. */
  token?: string;
  /** Keeps it running after the test that starts it. The caller stops it. */
  lasting?: boolean;
}

/** The built `selvedge serve` as a child process on loopback ports. Rejects with its output if it fails to start. */
export async function startServe(options: ServeOptions = {}) {
  const { workers = 1, dataDir = scratchFolder(), token = TOKEN } = options;
  const flags = ['--listen', '127.0.0.1:0', '--admin', '127.0.0.1:0', '--data-dir', dataDir, '--workers', `${workers}`];
  const [command, ...first] = [
    ...(options.openFiles ? ['prlimit', `--nofile=${options.openFiles}`] : []),
    process.execPath,
  ];
  const child = spawn(command, [...first, options.bin ?? SELVEDGE, 'serve', ...flags, ...(options.args ?? [])], {
    env: environment({ SELVEDGE_TOKEN: token, ...options.env }),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));

  /** Its exit code, once it and its workers, which hold its pipes, are gone. */
  const closed = once(child, 'close').then(([code]) => code as number | null);
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return closed;
  };
  if (!options.lasting) onCleanup(() => stop('SIGKILL'));

  /** Waits for its standard error to match. */
  const said = (pattern: RegExp) =>
    new Promise<RegExpExecArray>((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(output.stderr);
        if (match) resolve(match);
        else child.stderr.once('data', look);
      };
      look();
      void closed.then((code) => reject(new Error(`selvedge serve exited with ${code}:\n${output.stderr}`)));
    });

  const [, endpoint] = await said(/Admin API on (\S+),/);
  const [, port, tlsPort] = await said(/ on http:\/\/\S+:(\d+)(?: and https:\/\/\S+:(\d+))? with/);
  const client = new AdminClient({ endpoint, token, dataDirectory: dataDir });
  const env = { SELVEDGE_ENDPOINT: endpoint, SELVEDGE_TOKEN: token, SELVEDGE_DATA_DIR: dataDir };
  return {
    pid: child.pid as number,
    port: Number(port),
    tlsPort: Number(tlsPort),
    endpoint,
    token,
    dataDir,
    /** What a command or a provider needs to find it. */
    env,
    client,
    output,
    said,
    stop,
    closed,
    apply: (config: Omit<Config, 'version'>) => client.apply({ config: { version: 1, ...config } }),
    get: (url: string, request?: SendOptions) => send(Number(port), url, request),
    open: (url: string, request?: SendOptions) => open(Number(port), url, request),
    /** Runs a command against it. */
    run: (args: string[], input?: string) => runSelvedge(args, { env, input }),
  };
}

export type Served = Awaited<ReturnType<typeof startServe>>;
