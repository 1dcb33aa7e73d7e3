import { setTimeout as delay } from 'node:timers/promises';
import type { CacheHub } from '../../cache';
import type { Config } from '../../model/config';
import { UserError } from '../../model/problem';
import { inSlices } from '../../slices';
import type { Prefetched } from '../edge';
import type { Tally } from '../metrics';
import { tryNewPorts } from './new-ports';
import { packChanges } from './packed-changes';
import { guardPauses } from './pause-guard';
import { changesBetween } from './protocol';
import type { Server, ServerOptions, Swap } from './server';
import type { EdgeSettings } from './settings';
import { forkWorker, type Worker, WorkerGone } from './worker';

const FIRST_RETRY_MS = 100;
const LAST_RETRY_MS = 5000;
/** For a worker that is told to leave by itself. */
const LONE_DRAIN_MS = 30_000;
/** After its drain, for its cache and its log to be flushed. */
const FLUSH_MS = 10_000;

export interface PoolOptions extends ServerOptions {
  readonly hub: CacheHub;
}

function unlessGone(error: unknown): void {
  if (!(error instanceof WorkerGone)) throw error;
}

/** Workers that share the listeners and serve one config. One that ends is replaced. */
export class WorkerPool implements Server {
  addresses: Server['addresses'] = {};
  restarts = 0;
  readonly #options: PoolOptions;
  /** Those that are starting or draining too. */
  readonly #all = new Set<Worker>();
  readonly #serving = new Set<Worker>();
  readonly #lastTallies: Tally[] = [];
  readonly #closing = new AbortController();
  readonly #draining = new Set<Promise<void>>();
  readonly #guard = guardPauses(() => Promise.allSettled([...this.#serving].map((worker) => worker.order('hold'))));
  #settings: EdgeSettings;
  #config: Config;
  #lastTurn: Promise<void> = Promise.resolve();
  #prefetches = 0;

  private constructor(options: PoolOptions, config: Config) {
    this.#options = options;
    this.#settings = options.settings;
    this.#config = config;
  }

  static async open(options: PoolOptions, config: Config): Promise<WorkerPool> {
    const pool = new WorkerPool(options, config);
    await Promise.all(Array.from({ length: options.settings.workers }, () => pool.#start(false))).catch(
      async (error) => {
        await pool.close(0);
        throw error;
      },
    );
    return pool;
  }

  get workers(): number {
    return this.#serving.size;
  }

  async prepare(config: Config): Promise<Swap> {
    const endTurn = await this.#takeTurn();
    const workers = [...this.#serving];
    const settle = async (name: 'commit' | 'discard'): Promise<void> => {
      // A worker that cannot follow must not go on serving something else.
      await Promise.all(workers.map((worker) => worker.order(name).catch(worker.kill)));
      endTurn();
    };
    try {
      const changes = changesBetween(this.#config, config);
      if (changes.some(({ kind }) => kind === 'gateways')) {
        await tryNewPorts(this.#config, config, this.#options.environment, this.#settings.listen.host);
      }
      const packed = await inSlices(packChanges(changes));
      const outcomes = await Promise.allSettled(workers.map((worker) => worker.order('prepare', packed)));
      for (const outcome of outcomes) if (outcome.status === 'rejected') unlessGone(outcome.reason);
      if (!outcomes.some(({ status }) => status === 'fulfilled')) throw noWorker();
    } catch (error) {
      await settle('discard');
      throw error;
    }
    const commit = (): Promise<void> => {
      this.#config = config;
      return settle('commit');
    };
    return { commit, discard: () => settle('discard') };
  }

  async prefetch(url: string): Promise<Prefetched> {
    const worker = [...this.#serving][this.#prefetches++ % this.#serving.size];
    if (!worker) throw noWorker();
    return worker.order('prefetch', url);
  }

  async collect(take: (tally: Tally) => void): Promise<void> {
    this.#lastTallies.splice(0).forEach(take);
    const asked = [...this.#serving].map((worker) => worker.order('tally'));
    await Promise.all(asked.map((answer) => answer.then((tallies) => tallies.forEach(take), unlessGone)));
  }

  async close(drainMs: number): Promise<void> {
    this.#closing.abort();
    this.#guard.close();
    (await this.#takeTurn())();
    for (const worker of this.#serving) this.#dismiss(worker, drainMs);
    await Promise.all(this.#draining);
    for (const worker of this.#all) worker.kill();
    await Promise.all([...this.#all].map(({ ended }) => ended));
  }

  /** A worker joins, and a config is swapped, one at a time: none can start on a config that is being replaced. */
  async #takeTurn(): Promise<() => void> {
    const before = this.#lastTurn;
    let endTurn = (): void => {};
    this.#lastTurn = new Promise((resolve) => {
      endTurn = resolve;
    });
    await before;
    return endTurn;
  }

  /** The first workers open side by side, since no swap can come before they have. */
  async #start(isReplacement: boolean): Promise<void> {
    const worker: Worker = forkWorker(this.#options.hub, {
      leaving: () => {
        if (this.#serving.has(worker)) void this.#replace(`Worker ${worker.pid} was told to stop`, worker);
      },
      paused: () => void this.#options.catchUp().then(() => worker.order('release').catch(unlessGone)),
    });
    this.#all.add(worker);
    void worker.ended.then((how) => {
      this.#all.delete(worker);
      if (this.#serving.delete(worker)) void this.#replace(`Worker ${worker.pid} ended (${how})`);
    });
    await worker.loaded;
    const endTurn = isReplacement ? await this.#takeTurn() : undefined;
    try {
      this.#closing.signal.throwIfAborted();
      // Workers share a port by asking for the same one, even 0. With none left, it has to be asked for by number.
      const { http, https } = this.addresses;
      if (http && this.#serving.size === 0) this.#settings = { ...this.#settings, listen: http, listenTls: https };
      this.addresses = await worker.order('open', this.#settings, this.#config);
      this.#serving.add(worker);
    } catch (error) {
      worker.kill();
      throw error;
    } finally {
      endTurn?.();
    }
  }

  async #replace(why: string, leaving?: Worker): Promise<void> {
    const { signal } = this.#closing;
    if (leaving) this.#dismiss(leaving, LONE_DRAIN_MS);
    if (signal.aborted) return;
    this.#options.log(`${why}, and is being replaced.`);
    this.restarts++;
    for (let waitMs = FIRST_RETRY_MS; !signal.aborted; waitMs = Math.min(2 * waitMs, LAST_RETRY_MS)) {
      try {
        return await this.#start(true);
      } catch (error) {
        if (!signal.aborted) this.#options.log(`A worker could not start: ${(error as Error).message}`);
        await delay(waitMs, undefined, { signal }).catch(() => {});
      }
    }
  }

  #dismiss(worker: Worker, drainMs: number): void {
    this.#serving.delete(worker);
    const deadline = setTimeout(worker.kill, drainMs + FLUSH_MS);
    const drained = worker
      .order('close', drainMs)
      .then((tallies) => void this.#lastTallies.push(...tallies), worker.kill)
      .finally(() => {
        clearTimeout(deadline);
        worker.kill();
        this.#draining.delete(drained);
      });
    this.#draining.add(drained);
  }
}

function noWorker(): UserError {
  return new UserError("No worker is running. Look at the edge's log, and try again.");
}
