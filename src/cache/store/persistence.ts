import { UserError } from '../../model/problem';
import { NewerFormatError, notePurgeMissed, openDirectory } from '../disk/directory';
import { DiskStorage } from '../disk/disk-storage';
import { reasonOf } from '../disk/file-errors';
import { PurgeJournal } from '../disk/purge-journal';
import { type Purge, PurgeList } from '../purge/purge-list';
import type { StorageBackend } from '../storage-backend';
import { memoryStorage } from './memory-storage';
import { SuspendedStorage } from './suspended-storage';

export interface StorageOptions {
  /** Left out: the cache lives in memory alone. */
  readonly directory?: string;
  /** For all processes together, the disk's index and write buffer included. */
  readonly memoryBytes: number;
  readonly diskBytes: number;
  /** Told of what an operator should know, such as a full disk. */
  readonly warn?: (message: string) => void;
}

/** Where the store keeps its records and purges: in a directory, or else in memory alone. */
export interface Persistence {
  /** `suspend` replaces it with a stand-in. */
  readonly backend: StorageBackend;
  readonly purges: PurgeList;
  /** What is left of the memory budget for the memory tiers. */
  readonly spareMemoryBytes: number;
  warn(message: string): void;
  /**
   * Writes purges to the journal, along with any that could not be written earlier. They must be in `purges` already.
   * Rejects with a UserError if a restart could still undo them.
   */
  record(purges: readonly Purge[]): Promise<void>;
  /**
   * Writes what is waiting, and lets go of the directory; `record` must not be called from then on. Resolves with the
   * groups whose invalidation could not be written.
   */
  suspend(): Promise<readonly string[]>;
  /** Opens the directory again, and returns the Persistence that replaces this one. Throws if it cannot be read. */
  resume(): Persistence;
  close(): Promise<void>;
}

type Options = StorageOptions & Required<Pick<StorageOptions, 'warn'>>;

const INDEX_SHARE = 1 / 4;
const WRITE_BUFFER_SHARE = 1 / 16;

export function purgeNotRecorded(reason: string): UserError {
  return new UserError(
    `The purge is in force, but a restart could undo it, because the cache's directory cannot be written to: ${reason}. ` +
      'Make the directory writable, and purge again.',
  );
}

function failToRecord(error: unknown): never {
  throw purgeNotRecorded(reasonOf(error));
}

function inMemory({ directory, memoryBytes, warn }: Options): Persistence {
  let owesMark = false;
  const persistence: Persistence = {
    backend: memoryStorage(memoryBytes / 2),
    purges: new PurgeList(),
    spareMemoryBytes: memoryBytes / 2,
    warn,
    async record(added: readonly Purge[]): Promise<void> {
      owesMark ||= added.length > 0;
      if (owesMark && directory !== undefined) await notePurgeMissed(directory).catch(failToRecord);
      owesMark = false;
    },
    suspend: async () => [],
    resume: () => persistence,
    close: async () => {},
  };
  return persistence;
}

function inMemoryBecause(error: unknown, options: Options): Persistence {
  const { directory, warn } = options;
  warn(`The disk cache in ${directory} is ignored, and objects are kept in memory only: ${reasonOf(error)}`);
  return inMemory(options);
}

function onDisk(directory: string, options: Options): Persistence {
  const { memoryBytes, diskBytes, warn } = options;
  const { seed, purges: recorded } = openDirectory(directory, warn);
  const purges = new PurgeList();
  purges.add(recorded);
  const bufferBytes = memoryBytes * WRITE_BUFFER_SHARE;
  const disk = new DiskStorage({
    directory,
    seed,
    diskBytes,
    indexBytes: memoryBytes * INDEX_SHARE,
    bufferBytes,
    warn,
  });
  const journal = new PurgeJournal({ directory, purges, lines: recorded.length, warn, makeRoom: () => disk.evict() });
  let suspended: SuspendedStorage | undefined;

  async function close(): Promise<void> {
    await journal.close();
    await disk.close();
  }

  function reopen(): Persistence {
    try {
      return onDisk(directory, options);
    } catch (error) {
      if (error instanceof NewerFormatError) return inMemoryBecause(error, options);
      throw error;
    }
  }

  return {
    get backend(): StorageBackend {
      return suspended ?? disk;
    },
    purges,
    spareMemoryBytes: Math.max(memoryBytes - disk.mostIndexBytes - bufferBytes, 0),
    warn,
    record: (added) => journal.append(added).catch(failToRecord),
    async suspend(): Promise<readonly string[]> {
      const standIn = new SuspendedStorage(disk, disk.mostWaitingBytes);
      suspended = standIn;
      await close();
      const groups = disk.unwrittenInvalidations();
      for (const group of groups) standIn.removeGroup(group);
      return groups;
    },
    resume(): Persistence {
      const next = reopen();
      suspended?.handOverTo(next.backend);
      return next;
    },
    close,
  };
}

export function openPersistence(given: StorageOptions): Persistence {
  const options = { ...given, warn: given.warn ?? ((message: string): void => process.emitWarning(message)) };
  const { directory, diskBytes } = options;
  if (directory === undefined || diskBytes === 0) return inMemory(options);
  try {
    return onDisk(directory, options);
  } catch (error) {
    return inMemoryBecause(error, options);
  }
}
