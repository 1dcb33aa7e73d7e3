import { randomUUID } from 'node:crypto';
import { type PurgeRequest, purgeRequest } from '../../cache/purge-request';
import type { FleetNode } from '../fleet';
import { messageOf } from '../log';
import { parseVersioned, STORE_FORMAT } from '../store/document';
import { type Etcd, numbered, within } from './connection';
import { type LocalCopy, NO_PURGE, type PurgeMark } from './local-copy';

const FOLDER = 'purges';
/** Holds the id of the latest purge. */
const LATEST = 'news/purge';
/** A purge takes a number for each slot that it fills, so the log is bounded in bytes, far below etcd's quota. */
const SLOT_BYTES = 4096;
const KEPT_SLOTS = 10_000;
const EVERYTHING: PurgeRequest = { all: true };

interface LoggedPurge extends PurgeMark {
  readonly format: number;
  readonly request: PurgeRequest;
}

/** A target that only a newer release knows must not be passed over. */
function understood({ request }: LoggedPurge): PurgeRequest {
  return purgeRequest.safeParse(request).success ? request : EVERYTHING;
}

/** The fleet's purges in order, and this node's place among them. Its calls must not overlap. */
export class PurgeLog {
  /** Why some purges are in force in memory only, if any are. */
  problem: string | undefined;
  private mark: PurgeMark;

  constructor(
    private readonly etcd: Etcd,
    private readonly local: LocalCopy,
    private readonly member: FleetNode,
  ) {
    this.mark = local.purged;
  }

  /** The number of the last purge that this node has carried out. */
  get done(): number {
    return this.mark.number;
  }

  async catchUp(): Promise<void> {
    if (((await this.etcd.get(LATEST))?.toString() ?? NO_PURGE.id) === this.mark.id) return;
    const problem = await this.carryOutAfter(this.mark);
    this.problem ??= problem;
    // The mark on disk must not pass a purge that the disk cache lacks, or a restart would not repeat it.
    if (this.problem === undefined) this.local.purged = this.mark;
  }

  /** Carries out again the purges that the disk cache has not recorded, in the hope that it now can. */
  async repeatUnrecorded(): Promise<void> {
    this.problem = await this.carryOutAfter(this.local.purged);
    if (this.problem === undefined) this.local.purged = this.mark;
  }

  /** Gives the purge's number. This node carries it out as the others do, by catching up. */
  async append(request: PurgeRequest): Promise<number> {
    for (;;) {
      await this.catchUp();
      const last = await this.etcd.get(numbered(FOLDER, this.done));
      const number = this.done + Math.ceil((last?.length ?? 1) / SLOT_BYTES);
      const purge: LoggedPurge = { format: STORE_FORMAT, number, id: randomUUID(), request };
      const key = numbered(FOLDER, number);
      const old = { from: numbered(FOLDER, 0), to: numbered(FOLDER, Math.max(1, number - KEPT_SLOTS + 1)) };
      const operations = [
        { put: key, value: JSON.stringify(purge) },
        { put: LATEST, value: purge.id },
        { delete: old },
      ];
      if (await this.etcd.transact([{ key, value: undefined }], operations)) return number;
    }
  }

  /**
   * Gives the reason if the cache could not record one of them. If the log no longer reaches back to the mark, or is
   * another log, anything may have been purged.
   */
  private async carryOutAfter({ number, id }: PurgeMark): Promise<string | undefined> {
    const purges = await this.readFrom(number);
    const isUnbroken = number === 0 ? purges[0]?.number === 1 : purges[0]?.id === id;
    // The new mark is read before the purge, so that it covers nothing later.
    const last = purges.at(-1) ?? (await this.readFrom(0)).at(-1) ?? NO_PURGE;
    const missed = isUnbroken ? purges.filter((purge) => purge.number > number).map(understood) : [EVERYTHING];
    const outcomes = await Promise.allSettled(missed.map((request) => this.member.purge(request)));
    this.mark = { number: last.number, id: last.id };
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');
    return failure && messageOf(failure.reason);
  }

  private async readFrom(number: number): Promise<LoggedPurge[]> {
    const texts = await this.etcd.range({ ...within(FOLDER), from: numbered(FOLDER, number) });
    return texts.map((text) => parseVersioned(text, `a purge in ${this.etcd.location}`));
  }
}
