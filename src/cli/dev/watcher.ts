import { type FSWatcher, watch } from 'node:fs';
import { dirname, join } from 'node:path';

const SOURCE = /\.([cm]?[jt]sx?|json|ya?ml)$/;
const SETTLING_MS = 80;

/** Watches folders rather than files, since many editors save by putting a new file in place of the old. */
export class Watcher {
  /** While the app is broken, it is not known what it is made of, so any source file beside a known one counts. */
  isWary = true;
  private readonly files = new Set<string>();
  private readonly folders = new Map<string, FSWatcher>();
  private timer: NodeJS.Timeout | undefined = undefined;

  constructor(private readonly onSave: () => void) {}

  add(file: string): void {
    const folder = dirname(file);
    this.files.add(file);
    if (this.folders.has(folder)) return;
    try {
      const watcher = watch(folder, (_, name) => name && this.notice(join(folder, name)));
      this.folders.set(
        folder,
        watcher.on('error', () => this.folders.delete(folder)),
      );
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    }
  }

  close(): void {
    clearTimeout(this.timer);
    for (const watcher of this.folders.values()) watcher.close();
  }

  private notice(file: string): void {
    if (!this.files.has(file) && !(this.isWary && SOURCE.test(file))) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(this.onSave, SETTLING_MS);
  }
}
