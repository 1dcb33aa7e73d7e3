import { setTimeout as delay } from 'node:timers/promises';
import { compareText } from '../../model/config';
import { messageOf } from '../log';
import type { NodeStatus } from '../messages';
import { StoreAway } from '../store/store';
import { type Etcd, only, within } from './connection';
import { LeasedKey } from './leased-key';

// A node that falls silent may be dead, or cut off and serving what the others have purged. Writes soon stop waiting
// for it, but its report stays, so that they go on naming it.
//
//   nodes/ID   its report
//   pulses/ID  its id, while it is live

export const LIVE_SECONDS = 10;
const REMEMBERED_SECONDS = 86_400;
const POLL_MS = 20;

const SILENCE = `It has been silent for ${LIVE_SECONDS} seconds or more, and may be serving an old config and purged objects. If it is gone for good, forget it with DELETE /v1/nodes/NAME.`;

/** What a node tells the others. */
export interface Report {
  readonly id: string;
  readonly status: NodeStatus;
  /** The number of the last purge that it has carried out. */
  readonly purged: number;
}

/** The last report of each node that has not left, by name. */
export async function readReports(etcd: Etcd): Promise<Report[]> {
  const texts = await etcd.range(within('nodes'));
  // Read second, as they are written first: a node that has just joined is not taken for silent.
  const live = new Set(await etcd.range(within('pulses')));
  return texts
    .map((text): Report => JSON.parse(text))
    .map((report) =>
      live.has(report.id) ? report : { ...report, status: { ...report.status, silent: true, problem: SILENCE } },
    )
    .sort((a, b) => compareText(a.status.name, b.status.name));
}

/** Waits up to `waitMs` for every live node to have a write, and names all that have not, the silent ones too. */
export async function laggingNodes(etcd: Etcd, waitMs: number, hasIt: (report: Report) => boolean): Promise<string[]> {
  const giveUp = AbortSignal.timeout(waitMs);
  for (;;) {
    const reports = await readReports(etcd).catch((error) => {
      throw new StoreAway(`It is stored, but the other nodes could not be asked for it. ${messageOf(error)}`);
    });
    const behind = reports.filter((report) => !hasIt(report)).map(({ status }) => status);
    if (giveUp.aborted || behind.every(({ silent }) => silent)) return behind.map(({ name }) => name);
    await delay(POLL_MS);
  }
}

/** How long a node will count as live if it does not renew its pulse. Zero or less if it is silent. */
export async function pulseSecondsLeft(etcd: Etcd, id: string): Promise<number> {
  const lease = await etcd.leaseOf(`pulses/${id}`);
  return lease === undefined ? 0 : etcd.leaseTimeToLive(lease);
}

async function dropReportIfSilent(etcd: Etcd, id: string): Promise<void> {
  await etcd.transact([{ key: `pulses/${id}`, value: undefined }], [{ delete: only(`nodes/${id}`) }]);
}

/** Takes another node off the list. If it runs after all, it finds its lease gone and lists itself again. */
export async function delist(etcd: Etcd, id: string): Promise<void> {
  const lease = await etcd.leaseOf(`pulses/${id}`);
  if (lease !== undefined) await etcd.revokeLease(lease);
  await dropReportIfSilent(etcd, id);
}

/** Drops the reports of the silent nodes of a name. False if there is none. */
export async function forgetSilent(etcd: Etcd, name: string): Promise<boolean> {
  const silent = (await readReports(etcd)).filter(({ status }) => status.silent && status.name === name);
  for (const { id } of silent) await dropReportIfSilent(etcd, id);
  return silent.length > 0;
}

/** This node's place in the list. */
export class Presence {
  private readonly pulse: LeasedKey;
  private readonly report: LeasedKey;

  constructor(etcd: Etcd, id: string) {
    this.pulse = new LeasedKey(etcd, `pulses/${id}`, LIVE_SECONDS);
    this.report = new LeasedKey(etcd, `nodes/${id}`, REMEMBERED_SECONDS);
  }

  get isListed(): boolean {
    return this.pulse.isWritten && this.report.isWritten;
  }

  async renew(): Promise<void> {
    await Promise.all([this.pulse.renew(), this.report.renew()]);
  }

  async publish(report: Report): Promise<void> {
    // A node may have been forgotten while it was silent.
    if (!this.pulse.isWritten) this.report.doubt();
    await this.pulse.write(report.id);
    await this.report.write(JSON.stringify(report));
  }

  /** Has the next `publish` list the node afresh. */
  reset(): void {
    this.pulse.reset();
    this.report.reset();
  }

  async leave(): Promise<void> {
    await this.report.remove();
    await this.pulse.remove();
  }
}
