import { randomInt } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { replaceDurably } from '../../durable-file';
import type { Purge } from '../purge/purge-list';
import { isMissing } from './file-errors';
import { INCOMPLETE_JOURNAL_FILE, JOURNAL_FILE, readJournal } from './purge-journal';
import { SLAB_FILE } from './slab';

const DISK_FORMAT = 1;

// Every format keeps these two files as they are, so that any release can tell what it has found.
const FORMAT_FILE = 'format.json';
const PURGE_MISSED_FILE = 'purge-missed';

interface Opened {
  /** The seed of the hashes in the index. */
  readonly seed: number;
  readonly purges: readonly Purge[];
}

export class NewerFormatError extends Error {
  override readonly name = 'NewerFormatError';
}

/** Unlike `existsSync`, it throws when it cannot tell. */
function exists(path: string): boolean {
  try {
    statSync(path);
    return true;
  } catch (error) {
    if (isMissing(error)) return false;
    throw error;
  }
}

function readFormat(directory: string): { readonly format?: unknown; readonly seed?: unknown } {
  try {
    return { ...JSON.parse(readFileSync(join(directory, FORMAT_FILE), 'utf8')) };
  } catch (error) {
    if (error instanceof SyntaxError || (error as NodeJS.ErrnoException).code === 'ENOENT') return {};
    throw error;
  }
}

/** Throws if the directory cannot be used. Objects that might have missed a purge are discarded. */
export function openDirectory(directory: string, warn: (message: string) => void): Opened {
  mkdirSync(directory, { recursive: true, mode: 0o700 });
  const { format, seed } = readFormat(directory);
  if (typeof format === 'number' && format > DISK_FORMAT) {
    throw new NewerFormatError(
      `it has format ${format}, which is newer than this release's ${DISK_FORMAT}. Upgrade Selvedge, or delete the directory.`,
    );
  }
  const hasMissedPurge = exists(join(directory, PURGE_MISSED_FILE));
  if (format === DISK_FORMAT && typeof seed === 'number' && !hasMissedPurge) {
    const purges = readJournal(directory);
    if (purges) return { seed, purges };
  }

  const slabs = readdirSync(directory).filter((name) => SLAB_FILE.test(name));
  if (slabs.length > 0) {
    let reason = 'its format or purge file is damaged';
    if (exists(join(directory, INCOMPLETE_JOURNAL_FILE))) reason = 'a purge could not be written before the last stop';
    if (hasMissedPurge) reason = 'there was a purge while it was not in use';
    warn(`The disk cache in ${directory} starts empty: ${reason}.`);
  }
  for (const name of [FORMAT_FILE, ...slabs, PURGE_MISSED_FILE, INCOMPLETE_JOURNAL_FILE])
    rmSync(join(directory, name), { force: true });
  const fresh = { format: DISK_FORMAT, seed: randomInt(2 ** 31) };
  writeFileSync(join(directory, JOURNAL_FILE), '');
  writeFileSync(join(directory, FORMAT_FILE), `${JSON.stringify(fresh)}\n`);
  return { seed: fresh.seed, purges: [] };
}

/** For an edge that runs without the disk cache that is there: whoever opens that next must not trust it. */
export async function notePurgeMissed(directory: string): Promise<void> {
  const mark = join(directory, PURGE_MISSED_FILE);
  if (exists(join(directory, FORMAT_FILE)) && !exists(mark)) await replaceDurably(mark, []);
}
