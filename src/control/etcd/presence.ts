import { setTimeout as delay } from 'node:timers/promises';
import { compareText } from '../../model/config';
import { messageOf } from '../log';
import type { NodeStatus } from '../messages';
import { StoreAway } from '../store/store';
import { type Etcd, within } from './connection';

/** A node that has been silent for this long no longer counts as live. */
const LEASE_SECONDS = 10;
const POLL_MS = 20;

/** What a live node tells the others. */
export interface Report {
  readonly status: NodeStatus;
  /** The number of the last purge that it has carried out. */
  readonly purged: number;
}

export async function liveNodes(etcd: Etcd): Promise<Report[]> {
  return (await etcd.range(within('nodes'))).map((text) => JSON.parse(text));
}

/** Waits for every live node to have a write, and names those that still have not after `waitMs`. */
export async function laggingNodes(etcd: Etcd, waitMs: number, hasIt: (report: Report) => boolean): Promise<string[]> {
  const giveUp = AbortSignal.timeout(waitMs);
  for (;;) {
    const reports = await liveNodes(etcd).catch((error) => {
      throw new StoreAway(`It is stored, but the other nodes could not be asked for it. ${messageOf(error)}`);
    });
    const behind = reports.filter((report) => !hasIt(report));
    if (behind.length === 0 || giveUp.aborted) return behind.map(({ status }) => status.name).sort(compareText);
    await delay(POLL_MS);
  }
}

/** One node's report, on a lease that takes it away when the node falls silent. */
export class Presence {
  #lease: string | undefined;
  #published: string | undefined;

  constructor(
    private readonly etcd: Etcd,
    private readonly id: string,
  ) {}

  get isListed(): boolean {
    return this.#published !== undefined;
  }

  async renew(): Promise<void> {
    const lease = this.#lease;
    if (lease === undefined || (await this.etcd.renewLease(lease)) || lease !== this.#lease) return;
    this.#lease = undefined;
    this.#published = undefined;
  }

  /** Writes only what is new: etcd keeps every write until it is compacted. */
  async publish(report: Report): Promise<void> {
    const text = JSON.stringify(report);
    if (text === this.#published) return;
    this.#lease ??= await this.etcd.grantLease(LEASE_SECONDS);
    await this.etcd.put(`nodes/${this.id}`, text, this.#lease);
    this.#published = text;
  }

  async leave(): Promise<void> {
    if (this.#lease !== undefined) await this.etcd.revokeLease(this.#lease);
  }
}
