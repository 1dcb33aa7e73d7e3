import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findProgram } from '../support/programs';

/** What the Dockerfile and npm need of a base image, beside Node. */
const PROGRAMS = ['sh', 'env', 'mkdir', 'chown', 'ln'];

/** Lays out a root file system from this machine's own Node, npm and shell, for where no registry can be reached. */
export function layOutBase(root: string) {
  const copy = (from: string, to = from) => cpSync(realpathSync(from), join(root, to), { recursive: true });
  const programs = [['node', process.execPath], ...PROGRAMS.map((name) => [name, findProgram(name) as string])];
  for (const [name, path] of programs) {
    copy(path, `usr/bin/${name}`);
    for (const library of execFileSync('ldd', [path], { encoding: 'utf8' }).match(/\/\S+/g) ?? []) copy(library);
  }
  copy(dirname(dirname(realpathSync(findProgram('npm') as string))), 'usr/lib/npm');
  symlinkSync('../lib/npm/bin/npm-cli.js', join(root, 'usr/bin/npm'));
  symlinkSync('usr/bin', join(root, 'bin'));
  for (const folder of ['etc', 'root', 'tmp']) mkdirSync(join(root, folder));
  chmodSync(join(root, 'tmp'), 0o1777);
}
