import { readFileSync, truncateSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { appendDurably, replaceDurably } from '../../durable-file';
import { MOST_PURGES, type Purge, type PurgeList } from '../purge/purge-list';

/** One purge a line: a checksum, a space, and JSON. */
export const JOURNAL_FILE = 'purges.log';

function linesOf(purges: readonly Purge[]): string {
  return purges
    .map((purge) => JSON.stringify(purge))
    .map((json) => `${crc32(json)} ${json}\n`)
    .join('');
}

/** Undefined if a purge may have been lost. A last line that is cut short was never acknowledged, and is removed. */
export function readJournal(directory: string): Purge[] | undefined {
  const path = join(directory, JOURNAL_FILE);
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch {
    return undefined;
  }
  const length = bytes.lastIndexOf('\n') + 1;
  // A crash cuts a line short; it does not write something else.
  if (!/^(\d*|\d+ (\{.*)?)$/.test(bytes.toString('utf8', length))) return undefined;
  const purges: Purge[] = [];
  for (const line of bytes.toString('utf8', 0, length).split('\n').slice(0, -1)) {
    const json = line.slice(line.indexOf(' ') + 1);
    if (line !== `${crc32(json)} ${json}`) return undefined;
    purges.push(JSON.parse(json));
  }
  if (length < bytes.length) truncateSync(path, length);
  return purges;
}

export class PurgeJournal {
  constructor(
    private readonly directory: string,
    private lines: number,
  ) {}

  /** `earlier` has all purges before these, for when the file has grown long or a write to it has failed. */
  async append(purges: readonly Purge[], earlier: PurgeList): Promise<void> {
    const { directory, lines } = this;
    this.lines = Number.POSITIVE_INFINITY;
    if (lines < 2 * MOST_PURGES) {
      await appendDurably(join(directory, JOURNAL_FILE), [linesOf(purges)]);
      this.lines = lines + purges.length;
      return;
    }
    const all = [...earlier.snapshot(), ...purges];
    await mkdir(directory, { recursive: true, mode: 0o700 });
    await replaceDurably(join(directory, JOURNAL_FILE), [linesOf(all)]);
    this.lines = all.length;
  }
}
