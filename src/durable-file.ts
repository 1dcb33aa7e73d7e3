import { open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

type Content = readonly (string | Buffer)[];

async function writeSynced(path: string, flags: 'w' | 'a', content: Content): Promise<void> {
  const file = await open(path, flags, 0o600);
  await writeFile(file, content)
    .then(() => file.sync())
    .finally(() => file.close());
}

/** Makes the names in a directory survive a crash. */
export async function syncDirectory(path: string): Promise<void> {
  const directory = await open(path, 'r');
  await directory.sync().finally(() => directory.close());
}

/** After a crash at any moment, the file is the old one or the new one. Only its owner may read it. */
export async function replaceDurably(path: string, content: Content): Promise<void> {
  const draft = `${path}.draft`;
  try {
    await writeSynced(draft, 'w', content);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw error;
  }
  await syncDirectory(dirname(path));
}

/** A crash before it resolves may leave any beginning of the content. */
export function appendDurably(path: string, content: Content): Promise<void> {
  return writeSynced(path, 'a', content);
}
