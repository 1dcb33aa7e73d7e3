import type { Log } from '../log';
import type { Etcd } from './connection';
import type { LocalCopy } from './local-copy';
import { delist, LIVE_SECONDS, pulseSecondsLeft, type Report, readReports } from './presence';

const REVIEW_MS = 3000;
/** A running node renews its pulse every second. One that is down to this has missed three renewals. */
const DEAD_AT_SECONDS = LIVE_SECONDS - 4;

/** What a node that was listed before this one looked like at first sight. */
interface Sighting {
  readonly report: string;
  /** On this process's clock. Unless the pulse is renewed, it runs out before then. */
  readonly expiresBy: number;
}

/**
 * Deals with other nodes that are listed under this node's name. One that shows no sign of life after this node has
 * joined is its earlier self, killed on another host or with another data directory, and is taken off the list. One
 * that runs beside this node was given the name by mistake. It is remembered on disk and never taken off, so that
 * writes go on naming it if it is cut off later. Only leases and reports are read, which every release keeps alike.
 */
export class Namesakes {
  /** The ids that were listed at the first review and are not yet judged. Undefined before it. */
  private undecided: Map<string, Sighting | undefined> | undefined;
  private reviewAt = 0;

  constructor(
    private readonly etcd: Etcd,
    private readonly local: LocalCopy,
    private readonly log: Log,
  ) {}

  /** To be called at every pass, once this node is listed. It asks etcd only when there is reason to. */
  async review(name: string): Promise<void> {
    if (!this.undecided?.size && performance.now() < this.reviewAt) return;
    const { nodeId, namesakes: known } = this.local;
    const others = (await readReports(this.etcd)).filter(({ id, status }) => status.name === name && id !== nodeId);
    const strangers = others.filter(({ id }) => !known.includes(id));
    const earlier = this.undecided ?? new Map(strangers.map(({ id }) => [id, undefined]));
    const undecided = new Map<string, Sighting>();
    const running: string[] = [];
    for (const report of strangers) {
      const verdict = earlier.has(report.id) ? await this.judge(report, earlier.get(report.id)) : 'running';
      if (verdict === 'running') running.push(report.id);
      else if (verdict === 'dead') await delist(this.etcd, report.id);
      else undecided.set(report.id, verdict);
    }
    if (running.length > 0) {
      this.local.namesakes = [...known.filter((id) => others.some((other) => other.id === id)), ...running];
      this.log(`warning: Another running node is named ${JSON.stringify(name)} too. Give each its own --node-name.`);
    }
    this.undecided = undecided;
    this.reviewAt = performance.now() + REVIEW_MS;
  }

  /** Gives the first sighting while it is too early to tell. */
  private async judge(report: Report, first: Sighting | undefined): Promise<'running' | 'dead' | Sighting> {
    const askedAt = performance.now();
    const seconds = await pulseSecondsLeft(this.etcd, report.id);
    const text = JSON.stringify(report);
    const hasReported = first !== undefined && !report.status.silent && text !== first.report;
    const hasRenewed = first !== undefined && seconds > 0 && askedAt + seconds * 1000 >= first.expiresBy;
    if (hasReported || hasRenewed) return 'running';
    if (seconds <= DEAD_AT_SECONDS) return 'dead';
    // etcd rounds the seconds down.
    return first ?? { report: text, expiresBy: performance.now() + (seconds + 1) * 1000 };
  }
}
