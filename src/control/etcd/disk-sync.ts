import type { Log } from '../log';
import type { LocalCopy } from './local-copy';
import type { PurgeLog } from './purge-log';

const RETRY_MS = 2000;
const LONGEST_REPEAT_MS = 600_000;

/** Keeps a fleet node's disk up with its memory, and tries again while the disk is full or read-only. */
export class DiskSync {
  /** Why the disk is behind, in words for `status`. */
  problem: string | undefined;
  private retryAt = 0;
  private repeatAt = 0;
  private repeatMs = RETRY_MS;

  constructor(
    private readonly local: LocalCopy,
    private readonly purges: PurgeLog,
    private readonly log: Log,
  ) {}

  /** It rejects only if etcd does. Calls must not overlap with each other or with those of the purge log. */
  async run(): Promise<void> {
    const { local, purges } = this;
    if (this.problem !== undefined && performance.now() < this.retryAt) return;
    const isRepeatDue =
      this.problem !== undefined && purges.problem !== undefined && performance.now() >= this.repeatAt;
    // Repeating a purge drops objects that were fetched since, so a write of our own first tests the disk.
    if (isRepeatDue) local.invalidate();
    await local.save();
    if (isRepeatDue && local.problem === undefined) await this.repeatPurges();
    this.retryAt = performance.now() + RETRY_MS;
    this.report(local.problem ?? purges.problem);
  }

  /** The cache may be on a disk of its own that still fails, so the tries grow further apart. */
  private async repeatPurges(): Promise<void> {
    await this.purges.repeatUnrecorded();
    await this.local.save();
    this.repeatMs = this.purges.problem === undefined ? RETRY_MS : Math.min(2 * this.repeatMs, LONGEST_REPEAT_MS);
    this.repeatAt = performance.now() + this.repeatMs;
  }

  private report(cause: string | undefined): void {
    const problem =
      cause && `This node cannot write to its disk, and follows the config and purges in memory. ${cause}`;
    if ((problem === undefined) !== (this.problem === undefined)) {
      this.log(problem ?? 'The disk takes writes again, and has caught up.');
    }
    this.problem = problem;
  }
}
