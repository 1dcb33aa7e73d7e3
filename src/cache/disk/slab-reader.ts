import { closeSync, open, read } from 'node:fs';
import type { Span } from '../../engine/cache';
import { fileBudget } from '../../open-files';
import type { Content, FilePlace } from '../storage-backend';
import { isMissing, isOutOfFiles } from './file-errors';
import { excerptOf } from './record';

/** An open file keeps its space on the disk after it has been evicted, so none stays open for long. */
const OPEN_FOR_MS = 1000;
/** A process that is out of descriptors could not reach the origin either, so a read waits some seconds for one. */
const REOPEN_AFTER_MS = 100;
const MOST_REOPENS = 50;

/** `lost`: the record is torn or has been evicted. `unreadable`: there was an error that may pass. */
export type Unread = 'lost' | 'unreadable';

interface PendingRead {
  readonly place: FilePlace;
  readonly key: string;
  readonly wanted: Span | undefined;
  readonly done: (content: Content | Unread) => void;
}

interface OpenFile {
  readonly path: string;
  /** Undefined while the file is being opened. */
  descriptor: number | Unread | undefined;
  /** The reads that wait for the descriptor. */
  readonly early: PendingRead[];
  reads: number;
  isExpired: boolean;
}

/** Reads records from the slabs, which any process may do. It never has more than `mostOpen` files open. */
export class SlabReader {
  private readonly files = new Map<string, OpenFile>();
  /** The reads that wait, in order, until a file can be closed to make room for theirs. */
  private readonly queue: PendingRead[] = [];
  private timer: NodeJS.Timeout | undefined = undefined;

  constructor(private readonly mostOpen: number = fileBudget().cacheFiles) {}

  /** `wanted` is a part of a block. `done` is never called before this returns. */
  read(place: FilePlace, key: string, wanted: Span | undefined, done: PendingRead['done']): void {
    this.queue.push({ place, key, wanted, done });
    this.startQueued();
  }

  /** Closes each file as soon as no read uses it. A later read opens it again. */
  close(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const file of this.files.values()) {
      file.isExpired = true;
      if (file.reads === 0) this.closeFile(file);
    }
  }

  private startQueued(): void {
    for (let next = this.queue[0]; next; next = this.queue[0]) {
      const file = this.files.get(next.place.file) ?? this.openFile(next.place.file);
      if (!file) return;
      this.queue.shift();
      file.reads++;
      this.readFrom(file, next);
    }
  }

  private readFrom(file: OpenFile, pending: PendingRead): void {
    const { descriptor } = file;
    const { place, key, wanted, done } = pending;
    const finish = (content: Content | Unread): void => {
      if (--file.reads === 0 && file.isExpired) this.closeFile(file);
      this.startQueued();
      done(content);
    };
    if (descriptor === undefined) file.early.push(pending);
    else if (typeof descriptor === 'string') process.nextTick(finish, descriptor);
    else {
      const { start, end, decode } = excerptOf(key, place.length, wanted);
      const stored = Buffer.allocUnsafe(end - start);
      read(descriptor, stored, 0, stored.length, place.offset + start, (error, count) =>
        finish(error ? 'unreadable' : (count === stored.length && decode(stored)) || 'lost'),
      );
    }
  }

  /** Gives nothing if as many files as are allowed are being read. */
  private openFile(path: string): OpenFile | undefined {
    if (this.files.size >= this.mostOpen && !this.closeIdleFile()) return undefined;
    const file: OpenFile = { path, descriptor: undefined, early: [], reads: 0, isExpired: false };
    this.files.set(path, file);
    this.timer ??= setTimeout(() => this.close(), OPEN_FOR_MS).unref();
    this.tryToOpen(file, MOST_REOPENS);
    return file;
  }

  private tryToOpen(file: OpenFile, triesLeft: number): void {
    open(file.path, 'r', (error, descriptor) => {
      if (isOutOfFiles(error) && triesLeft > 0) {
        setTimeout(() => this.tryToOpen(file, triesLeft - 1), this.closeIdleFile() ? 0 : REOPEN_AFTER_MS);
        return;
      }
      if (error) {
        file.descriptor = isMissing(error) ? 'lost' : 'unreadable';
        file.isExpired = true;
      } else file.descriptor = descriptor;
      for (const pending of file.early.splice(0)) this.readFrom(file, pending);
    });
  }

  private closeIdleFile(): boolean {
    for (const file of this.files.values()) {
      if (file.reads > 0) continue;
      this.closeFile(file);
      return true;
    }
    return false;
  }

  private closeFile({ path, descriptor }: OpenFile): void {
    this.files.delete(path);
    try {
      if (typeof descriptor === 'number') closeSync(descriptor);
    } catch {
      // The descriptor is released whatever `close` reports, and nothing was written through it.
    }
  }
}
