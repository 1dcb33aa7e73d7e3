import { close, open, read } from 'node:fs';
import type { Span } from '../../engine/cache';
import type { Content, FilePlace } from '../store/store';
import { excerptOf } from './record';

/** An open file keeps its space on the disk after it has been evicted, so none stays open for long. */
const OPEN_FOR_MS = 1000;
const MOST_OPEN = 128;

interface OpenFile {
  /** Undefined if it could not be opened. */
  readonly descriptor: Promise<number | undefined>;
  /** Its reads, and one more while it is kept for further ones. */
  users: number;
}

function leave(file: OpenFile): void {
  if (--file.users === 0)
    void file.descriptor.then((descriptor) => descriptor !== undefined && close(descriptor, () => {}));
}

/** Reads records from the slabs, which any process may do. */
export class SlabReader {
  private readonly files = new Map<string, OpenFile>();
  private timer: NodeJS.Timeout | undefined = undefined;

  /** Gives nothing if the record is gone or torn. `wanted` is a part of a block. */
  read(place: FilePlace, key: string, wanted: Span | undefined, done: (content: Content | undefined) => void): void {
    const { start, end, decode } = excerptOf(key, place.length, wanted);
    const file = this.use(place.file);
    const finish = (stored?: Buffer): void => {
      leave(file);
      done(stored && decode(stored));
    };
    void file.descriptor.then((descriptor) => {
      if (descriptor === undefined) return process.nextTick(finish);
      const stored = Buffer.allocUnsafe(end - start);
      return read(descriptor, stored, 0, stored.length, place.offset + start, (error, count) =>
        finish(error || count < stored.length ? undefined : stored),
      );
    });
  }

  close(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const file of this.files.values()) leave(file);
    this.files.clear();
  }

  private use(path: string): OpenFile {
    let file = this.files.get(path);
    if (!file) {
      if (this.files.size >= MOST_OPEN) this.close();
      const descriptor = new Promise<number | undefined>((resolve) =>
        open(path, 'r', (error, opened) => resolve(error ? undefined : opened)),
      );
      file = { descriptor, users: 1 };
      this.files.set(path, file);
      this.timer ??= setTimeout(() => this.close(), OPEN_FOR_MS).unref();
    }
    file.users++;
    return file;
  }
}
