import { checkCertificates } from '../../edge/listeners/certificate-check';
import type { Swap } from '../../edge/workers';
import type { Config } from '../../model/config';
import { createQueue } from '../../queue';
import { inSlices } from '../../slices';
import { AdminError } from '../admin-error';
import { type Log, messageOf } from '../log';
import type { ApplyRequest, ApplyResult, RollbackRequest, WriteOptions } from '../messages';
import { compactIfDue, entriesAt, latestState, RETENTION, type Retention } from '../store/history';
import { configOf, type State } from '../store/state';
import type { Store } from '../store/store';
import { summarizeEdit } from '../store/summary';
import { checkForeignWritesInSteps } from './foreign';
import { type Intents, intentsInSteps, intentsToRestore } from './intents';
import { type Plan, planInSteps, planWrite } from './plan';

interface LedgerOptions {
  readonly store: Store;
  /** What the edge serves already. */
  readonly state: State;
  readonly prepare: (config: Config) => Promise<Swap>;
  readonly now: () => number;
  readonly log: Log;
  readonly retention?: Retention;
}

export type Written = Omit<ApplyResult, 'lagging'>;

/**
 * The one write path: validate the merged config, compile it, make it durable, swap it in, acknowledge. Its checks run in
 * slices, since requests wait for this process too: it has the disk cache's index, and may be the only worker.
 */
export class Ledger {
  readonly #options: LedgerOptions;
  readonly #inTurn = createQueue();
  #latest: State;
  #serving: State;
  #closed = false;

  constructor(options: LedgerOptions) {
    this.#options = options;
    this.#latest = options.state;
    this.#serving = options.state;
  }

  /** The latest state that this node knows. */
  get latest(): State {
    return this.#latest;
  }

  /** Differs from `latest` only while this node cannot serve what another has written. */
  get serving(): State {
    return this.#serving;
  }

  apply(request: ApplyRequest): Promise<Written> {
    return this.#write(request, (state) => inSlices(intentsInSteps(state, request)));
  }

  rollback({ revision, dryRun, note = `Roll back to revision ${revision}` }: RollbackRequest): Promise<Written> {
    return this.#write({ dryRun, note }, async (state) => {
      const earlier = await this.entriesAt(revision);
      await inSlices(checkForeignWritesInSteps(state.entries, earlier));
      return intentsToRestore(state, earlier);
    });
  }

  async entriesAt(revision: number): Promise<State['entries']> {
    const entries = await entriesAt(this.#options.store, this.#latest, revision);
    if (entries) return entries;
    throw new AdminError(
      'not-found',
      `There is no revision ${revision}. \`selvedge history\` lists those that are kept.`,
    );
  }

  /** Reads what other nodes have written. */
  refresh(): Promise<void> {
    return this.#inTurn(() => this.#refresh());
  }

  /** Puts the latest state live. If it throws, the node serves on as it was. */
  follow(): Promise<void> {
    return this.#inTurn(async () => {
      const latest = this.#latest;
      if (this.#closed || latest.id === this.#serving.id) return;
      await inSlices(checkForeignWritesInSteps(this.#serving.entries, latest.entries));
      await (await this.#prepare(latest)).commit();
      this.#serving = latest;
    });
  }

  /** Finishes the writes that have come, and refuses later ones. */
  close(): Promise<void> {
    return this.#inTurn(async () => {
      this.#closed = true;
    });
  }

  /** A store that has lost everything, such as a rebuilt etcd, gets the config back rather than emptying the edge. */
  async #refresh(): Promise<void> {
    const { store, now, log } = this.#options;
    const stored = await latestState(store, this.#latest);
    if (stored.revision > 0 || this.#latest.entries.size === 0) {
      this.#latest = stored;
      return;
    }
    const note = `Restore revision ${this.#latest.revision} from a node's own copy`;
    const { revision } = planWrite(stored, intentsToRestore(stored, this.#latest.entries), { note }, now());
    if (revision && (await store.append(revision))) log(`${store.location} was empty, and now has this node's config.`);
    this.#latest = await latestState(store);
  }

  /** A write that another node beats to the store is worked out again on top of that node's. */
  #write(options: WriteOptions, intend: (state: State) => Promise<Intents>): Promise<Written> {
    return this.#inTurn(async () => {
      if (this.#closed)
        throw new AdminError('unavailable', 'The edge is stopping. Try another node, or try again later.');
      for (;;) {
        await this.#refresh();
        const intents = await intend(this.#latest);
        const plan = await inSlices(planInSteps(this.#latest, intents, options, this.#options.now()));
        if (!(await this.#carryOut(plan, options))) continue;
        const changes = plan.revision?.edits.map(summarizeEdit) ?? [];
        return { revision: this.#latest.revision, changes, deferred: plan.deferred, warnings: [...plan.warnings] };
      }
    });
  }

  async #carryOut({ revision, next }: Plan, { dryRun }: WriteOptions): Promise<boolean> {
    if (!revision) return true;
    const { store } = this.#options;
    if (this.#serving.id !== this.#latest.id)
      await inSlices(checkForeignWritesInSteps(this.#serving.entries, next.entries));
    const prepared = await this.#prepare(next);
    let stored = false;
    try {
      stored = !dryRun && (await store.append(revision));
    } finally {
      if (!stored) await prepared.discard();
    }
    if (!stored) return dryRun === true;
    await prepared.commit();
    this.#latest = next;
    this.#serving = next;
    this.#compactLater(next);
    return true;
  }

  async #prepare({ entries }: State): Promise<Swap> {
    const config = configOf(entries);
    await inSlices(checkCertificates(configOf(this.#serving.entries), config));
    return this.#options.prepare(config);
  }

  #compactLater(state: State): void {
    const { store, log, retention = RETENTION } = this.#options;
    this.#inTurn(() => compactIfDue(store, state, retention)).catch((error) => {
      log(`The history could not be compacted: ${messageOf(error)}`);
    });
  }
}
