import { notePurgeMissed, openDirectory } from '../disk/directory';
import { DiskShelf } from '../disk/disk-shelf';
import { PurgeJournal } from '../disk/purge-journal';
import { type Purge, PurgeList } from '../purge/purge-list';
import { memoryShelf, type Shelf } from './shelf';

export interface StorageOptions {
  /** Left out: the cache lives in memory alone. */
  readonly directory?: string;
  /** For all processes together, the disk's index and write buffer included. */
  readonly memoryBytes: number;
  readonly diskBytes: number;
  /** Told of what an operator should know, such as a full disk. */
  readonly warn?: (message: string) => void;
}

/** Where records and purges are kept. */
export interface Storage {
  readonly shelf: Shelf;
  readonly purges: PurgeList;
  /** What is left of the memory budget for the memory tiers. */
  readonly spareMemoryBytes: number;
  /** Makes purges outlast the process. */
  record(purges: readonly Purge[]): Promise<void>;
}

const INDEX_SHARE = 1 / 4;
const WRITE_BUFFER_SHARE = 1 / 16;

function inMemory({ directory, memoryBytes }: StorageOptions): Storage {
  return {
    shelf: memoryShelf(memoryBytes / 2),
    purges: new PurgeList(),
    spareMemoryBytes: memoryBytes / 2,
    record: async () => (directory === undefined ? undefined : notePurgeMissed(directory)),
  };
}

function onDisk(directory: string, { memoryBytes, diskBytes }: StorageOptions, warn: (text: string) => void): Storage {
  const { seed, purges: recorded } = openDirectory(directory, warn);
  const purges = new PurgeList();
  purges.add(recorded);
  const journal = new PurgeJournal(directory, recorded.length);
  const bufferBytes = memoryBytes * WRITE_BUFFER_SHARE;
  const shelf = new DiskShelf({ directory, seed, diskBytes, indexBytes: memoryBytes * INDEX_SHARE, bufferBytes, warn });
  return {
    shelf,
    purges,
    spareMemoryBytes: Math.max(memoryBytes - shelf.mostIndexBytes - bufferBytes, 0),
    async record(added: readonly Purge[]): Promise<void> {
      try {
        await journal.append(added, purges);
      } catch (error) {
        warn(`A purge could not be written to ${directory}, so the disk cache is being emptied: ${error}`);
        await shelf.empty();
        await journal.append(added, purges);
      }
    },
  };
}

export function openStorage(options: StorageOptions): Storage {
  const { directory, diskBytes, warn = (message) => process.emitWarning(message) } = options;
  if (directory === undefined || diskBytes === 0) return inMemory(options);
  try {
    return onDisk(directory, options, warn);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    warn(`The disk cache in ${directory} is ignored, and objects are kept in memory only: ${reason}`);
    return inMemory(options);
  }
}
