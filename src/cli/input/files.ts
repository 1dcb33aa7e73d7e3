import { createReadStream, existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { LIMITS } from '../../model/limits';
import { UserError } from '../../model/problem';
import { decode, type Source } from '../../model/read';
import { formatSize } from '../../model/units';

const STANDARD_INPUT = '-';
const STACK_FILE = 'cdk.tf.json';

export function unreadable(path: string, error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' || code === 'ENOTDIR') return new UserError(`${path}: There is no such file. Check the path.`);
  if (code === 'EACCES') return new UserError(`${path}: You may not read this file. Check its permissions.`);
  if (code === 'EISDIR') return new UserError(`${path}: This is a folder. Give a file.`);
  return code ? new UserError(`${path}: It cannot be read: ${message}.`) : error;
}

async function filesIn(folder: string): Promise<string[]> {
  if (existsSync(join(folder, STACK_FILE))) return [join(folder, STACK_FILE)];
  const stacks = join(folder, 'stacks');
  const synthesized = existsSync(stacks) && existsSync(join(folder, 'manifest.json'));
  const files = synthesized
    ? (await readdir(stacks)).map((stack) => join(stacks, stack, STACK_FILE)).filter(existsSync)
    : (await readdir(folder)).filter((name) => /^[^.].*\.(ya?ml|json)$/i.test(name)).map((name) => join(folder, name));
  if (files.length > 0) return files.sort();
  throw new UserError(`${folder}: This folder holds no YAML or JSON file and no cdktf stack. Check the path.`);
}

async function filesAt(path: string): Promise<string[]> {
  if (path === STANDARD_INPUT) return [path];
  if (/\.[cm]?[jt]s$/.test(path)) {
    throw new UserError(`${path}: This is a program, not a config. Run cdktf synth, and give the cdktf.out folder.`);
  }
  try {
    return (await stat(path)).isDirectory() ? await filesIn(path) : [path];
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** Streams, since a pipe has no size to ask for and may have no end. */
async function readAtMost(file: string, name: string, room: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of file === STANDARD_INPUT ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > room) {
        throw new UserError(
          `${name}: The config passes the limit of ${formatSize(LIMITS.configBytes)}. Make it smaller.`,
        );
      }
    }
  } catch (error) {
    throw unreadable(name, error);
  }
  return Buffer.concat(chunks);
}

/** The text behind each FILE of a command: a file, `-`, a folder of files, or a folder that cdktf synthesized. */
export async function readSources(paths: readonly string[]): Promise<Source[]> {
  const sources: Source[] = [];
  let room = LIMITS.configBytes;
  for (const file of new Set((await Promise.all(paths.map(filesAt))).flat())) {
    const name = file === STANDARD_INPUT ? '<stdin>' : file;
    const bytes = await readAtMost(file, name, room);
    room -= bytes.length;
    sources.push(decode(name, bytes));
  }
  return sources;
}
