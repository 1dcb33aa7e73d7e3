import { close, fstatSync, fsync, ftruncate, openSync, readFileSync, statSync, truncateSync, write } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { replaceDurably } from '../../durable-file';
import { MOST_PURGES, type Purge, type PurgeList } from '../purge/purge-list';
import { isDiskFull, isMissing, reasonOf } from './file-errors';

/** One purge a line: a checksum, a space, and JSON. */
export const JOURNAL_FILE = 'purges.log';
/** The journal has this name while it lacks a purge. A start then finds no journal, and so trusts no object. */
export const INCOMPLETE_JOURNAL_FILE = 'purges.incomplete';

const RETRY_AFTER_MS = 1000;

const closeFile = promisify(close);
const syncFile = promisify(fsync);
const truncateFile = promisify(ftruncate);
const writeAt = promisify(write);

/** A purge as the file has it. The stored format calls the sequence number `epoch`. */
type JournalLine = Omit<Purge, 'sequence'> & { readonly epoch: number };

function linesOf(purges: readonly Purge[]): string {
  return purges
    .map(({ sequence, ...rest }) => JSON.stringify({ epoch: sequence, ...rest } satisfies JournalLine))
    .map((json) => `${crc32(json)} ${json}\n`)
    .join('');
}

/**
 * Undefined if a purge may have been lost. A last line that is cut short was never acknowledged, and is removed.
 * Throws if the file is there and cannot be read, which is no sign of damage.
 */
export function readJournal(directory: string): Purge[] | undefined {
  const path = join(directory, JOURNAL_FILE);
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
  const length = bytes.lastIndexOf('\n') + 1;
  // A crash cuts a line short; it does not write something else.
  if (!/^(\d*|\d+ (\{.*)?)$/.test(bytes.toString('utf8', length))) return undefined;
  const purges: Purge[] = [];
  for (const line of bytes.toString('utf8', 0, length).split('\n').slice(0, -1)) {
    const json = line.slice(line.indexOf(' ') + 1);
    if (line !== `${crc32(json)} ${json}`) return undefined;
    const { epoch, ...rest }: JournalLine = JSON.parse(json);
    purges.push({ sequence: epoch, ...rest });
  }
  if (length < bytes.length) truncateSync(path, length);
  return purges;
}

interface JournalOptions {
  readonly directory: string;
  /** The purges in force, from which the file is written anew when it has grown long. */
  readonly purges: PurgeList;
  /** The number of lines in the file. */
  readonly lines: number;
  readonly warn: (message: string) => void;
  /** Called when the disk is full. */
  readonly makeRoom: () => Promise<void>;
}

/**
 * Makes purges outlast the process. It keeps its file and the directory open, so that it also works at the limit of
 * open files. Purges that cannot be written are tried again every second.
 */
export class PurgeJournal {
  private readonly path: string;
  private readonly incompletePath: string;
  private file: number | undefined = undefined;
  private folder: number | undefined = undefined;
  /**
   * The length in bytes of the whole lines that are known to be on disk. It is undefined until the file has been
   * opened.
   */
  private length: number | undefined = undefined;
  private lines: number;
  /** Undefined when there are too many to keep, so that only writing the file anew will do. */
  private unwritten: Purge[] | undefined = [];
  private hasFailed = false;
  private isSetAside = false;
  private retry: NodeJS.Timeout | undefined = undefined;
  private lastWrite: Promise<unknown> = Promise.resolve();
  private closing: Promise<void> | undefined = undefined;

  constructor(private readonly options: JournalOptions) {
    this.path = join(options.directory, JOURNAL_FILE);
    this.incompletePath = join(options.directory, INCOMPLETE_JOURNAL_FILE);
    this.lines = options.lines;
    try {
      this.open();
    } catch {
      // The cache can still be read. The first purge tries again, and reports the error.
    }
  }

  /**
   * Resolves once no restart can serve what these or any earlier purges cover. They must be in the purge list already.
   */
  append(purges: readonly Purge[]): Promise<void> {
    if (this.closing) return Promise.reject(new Error('the cache has been closed'));
    const done = this.lastWrite.then(() => this.writeOrSetAside(purges));
    this.lastWrite = done.catch(() => {});
    return done;
  }

  /** Tries once more to write what is unwritten. Nothing is written afterwards. */
  close(): Promise<void> {
    this.closing ??= this.append([])
      .catch(() => {})
      .then(async () => {
        clearTimeout(this.retry);
        for (const open of [this.file, this.folder]) if (open !== undefined) await closeFile(open).catch(() => {});
      });
    return this.closing;
  }

  private open(): number {
    this.folder ??= openSync(this.options.directory, 'r');
    this.file ??= openSync(this.isSetAside ? this.incompletePath : this.path, 'r+');
    this.length ??= fstatSync(this.file).size;
    return this.file;
  }

  private async writeOrSetAside(purges: readonly Purge[]): Promise<void> {
    const { directory, warn, makeRoom } = this.options;
    if (purges.length === 0 && !this.hasFailed) return;
    clearTimeout(this.retry);
    this.unwritten = this.unwritten && this.unwritten.length <= MOST_PURGES ? this.unwritten.concat(purges) : undefined;
    try {
      await this.write().catch(async (error) => {
        if (!isDiskFull(error)) throw error;
        await makeRoom();
        await this.write();
      });
      this.hasFailed = false;
    } catch (error) {
      if (!this.hasFailed) warn(`A purge could not be written to ${directory}, and is tried again: ${reasonOf(error)}`);
      this.hasFailed = true;
      this.retry = setTimeout(() => this.append([]).catch(() => {}), RETRY_AFTER_MS).unref();
      await this.setAside().catch(() => Promise.reject(error));
    }
  }

  private async write(): Promise<void> {
    const { unwritten } = this;
    if (!unwritten) await this.writeAnew();
    else if (this.lines >= 2 * MOST_PURGES) await this.writeAnew().catch(() => this.writeAtEnd(unwritten));
    else
      await this.writeAtEnd(unwritten).catch((error) => (isMissing(error) ? this.writeAnew() : Promise.reject(error)));
  }

  private async writeAtEnd(purges: readonly Purge[]): Promise<void> {
    const file = this.open();
    const start = this.length as number;
    const bytes = Buffer.from(linesOf(purges));
    // A write that failed may have left a part of a line.
    if (fstatSync(file).size > start) await truncateFile(file, start);
    for (let at = 0; at < bytes.length; ) {
      at += (await writeAt(file, bytes, at, bytes.length - at, start + at)).bytesWritten;
    }
    await syncFile(file);
    this.length = start + bytes.length;
    this.lines += purges.length;
    this.unwritten = [];
    if (!this.isSetAside) return;
    await rename(this.incompletePath, this.path);
    this.isSetAside = false;
  }

  private async writeAnew(): Promise<void> {
    const all = this.options.purges.snapshot();
    await mkdir(this.options.directory, { recursive: true, mode: 0o700 });
    const replaced = await replaceDurably(this.path, [linesOf(all)]).then(
      () => undefined,
      (error: unknown) => ({ error }),
    );
    // It can fail after the new file has taken the name, and the open one must not be written to then.
    if (replaced && !this.isReplaced()) throw replaced.error;
    const { file } = this;
    this.file = this.length = undefined;
    this.lines = all.length;
    this.isSetAside = false;
    if (file !== undefined) await closeFile(file).catch(() => {});
    this.open();
    if (replaced) throw replaced.error;
    this.unwritten = [];
    await rm(this.incompletePath, { force: true });
  }

  private isReplaced(): boolean {
    const named = statSync(this.path, { throwIfNoEntry: false });
    return named !== undefined && (this.file === undefined || named.ino !== fstatSync(this.file).ino);
  }

  /**
   * Renames the journal to mark it incomplete, which takes neither disk space nor a descriptor. If the process ends
   * before a write has succeeded, the next start discards the cache.
   */
  private async setAside(): Promise<void> {
    this.folder ??= openSync(this.options.directory, 'r');
    await rename(this.path, this.incompletePath).catch((error) => {
      if (!isMissing(error)) throw error;
    });
    this.isSetAside = true;
    await syncFile(this.folder);
  }
}
