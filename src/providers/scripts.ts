import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export function packageFile(path: string): string {
  return join(dirname(require.resolve('selvedge/package.json')), path);
}

export function shellWord(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/** Replaces the file in one step, since a tool may be running it. */
export function writeScript(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  const partial = `${file}.${process.pid}`;
  writeFileSync(partial, text, { mode: 0o755 });
  renameSync(partial, file);
}
