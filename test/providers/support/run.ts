import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { onCleanup } from '../../support/cleanup';

export const ROOT = join(__dirname, '..', '..', '..');

export type Variables = Record<string, string | undefined>;

export interface Run {
  status: number;
  /** Standard output and standard error. */
  text: string;
}

/** An environment with nothing of this machine's in it but PATH, in which no tool looks for updates. */
export function bareEnvironment(home: string): Variables {
  return {
    PATH: process.env.PATH,
    HOME: home,
    CHECKPOINT_DISABLE: '1',
    DISABLE_VERSION_CHECK: '1',
    PULUMI_HOME: join(home, '.pulumi'),
    PULUMI_BACKEND_URL: `file://${home}`,
    PULUMI_CONFIG_PASSPHRASE: 'passphrase',
    PULUMI_SKIP_UPDATE_CHECK: 'true',
    PULUMI_DISABLE_AUTOMATIC_PLUGIN_ACQUISITION: 'true',
  };
}

export async function run(command: string, args: string[], cwd: string, env: Variables): Promise<Run> {
  const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  onCleanup(() => child.kill('SIGKILL'));
  let text = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (chunk) => {
      text += chunk;
    });
  }
  const [status] = await once(child, 'close');
  return { status, text: stripVTControlCharacters(text) };
}

/** The output of a command that must succeed. */
export async function succeeds(running: Promise<Run>): Promise<string> {
  const { status, text } = await running;
  if (status !== 0) throw new Error(`The command exited with ${status}:\n${text}`);
  return text;
}

/** The output of a command that must fail, on one line, since Terraform wraps its messages. */
export async function fails(running: Promise<Run>): Promise<string> {
  const { status, text } = await running;
  if (status === 0) throw new Error(`The command succeeded:\n${text}`);
  expect(text).not.toMatch(/^\s+at .*:\d+:\d+\)?$/m);
  return text.replace(/\s+/g, ' ');
}

/** The text of every file below a folder. */
export function textBelow(folder: string): string {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return entries.map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8')).join('\n');
}
