import { join } from 'node:path';
import type { PurgeRequest } from '../../cache/purge-request';
import type { Fleet, Member } from '../fleet';
import type { Ledger } from '../ledger';
import { messageOf } from '../log';
import type { NodeStatus } from '../messages';
import { createQueue } from '../queue';
import { latestState } from '../store/history';
import type { State } from '../store/state';
import { type Store, StoreAway } from '../store/store';
import { OutOfSpace } from './cluster';
import { Etcd, type EtcdOptions, within } from './connection';
import { type LocalCopy, openLocalCopy } from './local-copy';
import { forgetSilent, laggingNodes, Presence, type Report, readReports } from './presence';
import { PurgeLog } from './purge-log';
import { createEtcdStore } from './store';

export interface FleetOptions extends EtcdOptions {
  /** How long a write waits for the other nodes. */
  readonly confirmMs: number;
}

const HEARTBEAT_MS = 1000;

/**
 * A node never acts on an event. It compares what it has with what etcd has, at every heartbeat and whenever the watch
 * rings, so being away for a second or for a week, with etcd's own history compacted, are the same case.
 */
class EtcdFleet implements Fleet {
  readonly store: Store;
  state: State;
  problem: string | undefined;
  readonly #presence: Presence;
  readonly #purges: PurgeLog;
  readonly #inTurn = createQueue();
  readonly #postponed: (() => Promise<unknown>)[] = [];
  #ledger: Ledger | undefined;
  #savedId: string;
  /** Why this node cannot serve the latest revision. */
  #refusal: string | undefined;
  #nextSync: Promise<void> | undefined;
  #stopWatching: (() => void) | undefined;
  #heartbeat: NodeJS.Timeout | undefined;
  #left = false;

  constructor(
    private readonly etcd: Etcd,
    private readonly local: LocalCopy,
    private readonly member: Member,
    private readonly confirmMs: number,
  ) {
    this.store = createEtcdStore(etcd);
    this.state = local.state;
    this.#presence = new Presence(etcd, local.nodeId);
    this.#purges = new PurgeLog(etcd, local, member);
    this.#savedId = local.state.id;
  }

  async join(): Promise<void> {
    try {
      await this.#enlist();
      await this.#purges.catchUp();
      const latest = await latestState(this.store);
      if (latest.revision > 0) this.state = latest;
    } catch (error) {
      if (!(error instanceof StoreAway)) throw error;
      this.#setProblem(error.message);
      this.member.log(`Starting from revision ${this.state.revision}, with an empty cache in case it missed a purge.`);
      await this.member.purge({ all: true });
    }
    this.#beatLater();
  }

  async follow(ledger: Ledger): Promise<void> {
    this.#ledger = ledger;
    if (this.problem === undefined) await this.#sync();
  }

  /** The lease comes first: if it has run out, the pass lists the node again before it looks. */
  async catchUp(): Promise<void> {
    await this.#presence.renew().catch(() => {});
    await this.#sync();
  }

  async whenReachable(task: () => Promise<unknown>): Promise<void> {
    if (this.problem === undefined) await task();
    else this.#postponed.push(task);
  }

  async confirm(revision: number): Promise<string[]> {
    await this.#sync();
    return laggingNodes(this.etcd, this.confirmMs, ({ status }) => status.revision >= revision);
  }

  async purge(request: PurgeRequest): Promise<string[]> {
    const number = await this.#inTurn(() => this.#purges.append(request)).catch(async (error) => {
      if (!(error instanceof StoreAway)) throw error;
      await this.member.purge(request);
      throw new StoreAway(`Only this node is sure to have been purged. ${error.message}`);
    });
    await this.#sync();
    return laggingNodes(this.etcd, this.confirmMs, ({ purged }) => purged >= number);
  }

  async nodes(): Promise<NodeStatus[]> {
    const asked = this.problem === undefined ? readReports(this.etcd) : undefined;
    const reports = (await asked?.catch((error) => this.#setProblem(messageOf(error)))) ?? [this.#report()];
    return reports.map(({ status }) => status);
  }

  forget(name: string): Promise<boolean> {
    return forgetSilent(this.etcd, name);
  }

  async leave(): Promise<void> {
    if (this.#left) return;
    this.#left = true;
    clearTimeout(this.#heartbeat);
    if (this.problem === undefined) await this.#inTurn(() => this.#presence.leave()).catch(() => {});
    this.#stopWatching?.();
    this.etcd.close();
  }

  #report(): Report {
    const status = { ...this.member.status(), problem: this.#refusal };
    return { id: this.local.nodeId, status, purged: this.#purges.done };
  }

  /** A node is listed before it looks, so that a write which it does not see waits for it. A full etcd takes none. */
  async #enlist(): Promise<void> {
    if (this.#presence.isListed) return;
    await this.#presence.publish(this.#report()).catch((error) => {
      if (!(error instanceof OutOfSpace)) throw error;
      this.#setProblem(error.message);
    });
  }

  /** It waits for no pass, so a node that is busy with a large config still counts as live. */
  #beatLater(): void {
    if (this.#left) return;
    this.#heartbeat = setTimeout(async () => {
      await this.#presence.renew().then(
        () => void this.#sync(),
        (error) => this.#setProblem(messageOf(error)),
      );
      this.#beatLater();
    }, HEARTBEAT_MS);
  }

  async #watch(): Promise<void> {
    if (this.#stopWatching) return;
    const onEnd = (): void => {
      if (this.#stopWatching === stop) this.#stopWatching = undefined;
    };
    const stop = await this.etcd.watch(within('news'), () => void this.#sync(), onEnd);
    this.#stopWatching = stop;
  }

  #runPostponed(): void {
    for (const task of this.#postponed.splice(0)) {
      task().catch((error) => {
        if (error instanceof StoreAway) this.#postponed.push(task);
        else this.member.log(messageOf(error));
      });
    }
  }

  /** Resolves after a pass that begins later than the call. Callers share a pass that has not begun. */
  #sync(): Promise<void> {
    this.#nextSync ??= this.#inTurn(async () => {
      this.#nextSync = undefined;
      if (this.#left) return;
      try {
        await this.#enlist();
        await this.#watch();
        await this.#purges.catchUp();
        if (this.#ledger) await this.#catchUpOnConfig(this.#ledger);
        await this.#presence.publish(this.#report());
        this.#setProblem(undefined);
        this.#runPostponed();
      } catch (error) {
        this.#setProblem(messageOf(error));
      }
    });
    return this.#nextSync;
  }

  async #catchUpOnConfig(ledger: Ledger): Promise<void> {
    await ledger.refresh();
    const refusal = await ledger.follow().then(() => undefined, messageOf);
    if (refusal && refusal !== this.#refusal) {
      this.member.log(`Revision ${ledger.latest.revision} cannot be served here: ${refusal}`);
    }
    this.#refusal = refusal;
    const { serving } = ledger;
    if (serving.id === this.#savedId) return;
    this.#savedId = serving.id;
    await this.local.saveState(serving).catch((error) => this.member.log(messageOf(error)));
  }

  #setProblem(problem: string | undefined): void {
    if (this.#left) return;
    if ((problem === undefined) !== (this.problem === undefined)) {
      this.member.log(problem ?? `${this.etcd.location} is back, and this node has caught up.`);
    }
    this.problem = problem;
  }
}

export async function joinFleet(options: FleetOptions, member: Member): Promise<Fleet> {
  const local = await openLocalCopy(join(member.dataDirectory, 'fleet'));
  const fleet = new EtcdFleet(new Etcd(options), local, member, options.confirmMs);
  await fleet.join().catch(async (error) => {
    await fleet.leave();
    throw error;
  });
  return fleet;
}
