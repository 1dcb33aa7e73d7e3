import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { UserError } from '../../model/problem';

const CONTENT = `${process.pid}\n`;

/** Whoever reads the file meanwhile finds the old process id or the new one. */
export async function writePidFile(path: string): Promise<void> {
  const draft = `${path}.${process.pid}`;
  try {
    await writeFile(draft, CONTENT, { mode: 0o644 });
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    const { code } = error as NodeJS.ErrnoException;
    throw new UserError(
      `--pid-file: ${path} cannot be written (${code}). Name a file in a folder that this user may write.`,
    );
  }
}

/** A file that names another process is left to that one. */
export async function removePidFile(path: string): Promise<void> {
  const content = await readFile(path, 'utf8').catch(() => undefined);
  if (content === CONTENT) await rm(path).catch(() => {});
}
