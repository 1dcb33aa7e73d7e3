import { EventEmitter, once } from 'node:events';

/**
 * The signals that steer a node. They are listened for from the start, since their default is to kill the process, and
 * process 1 has no default at all. A stop or an upgrade that is asked for during the start follows it.
 */
export class Signals {
  /** Aborted by the first SIGTERM or SIGINT, which is its reason. */
  readonly stopping: AbortSignal;
  /** Called on SIGHUP and SIGUSR1. */
  onReopen = (): void => {};
  private readonly arrivals = new EventEmitter();
  private wantsUpgrade = false;

  constructor() {
    const stop = new AbortController();
    this.stopping = stop.signal;
    for (const signal of ['SIGHUP', 'SIGUSR1']) process.on(signal, () => this.onReopen());
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGUSR2']) {
      process.on(signal, () => {
        if (signal === 'SIGUSR2') this.wantsUpgrade = true;
        else stop.abort(signal);
        this.arrivals.emit('signal');
      });
    }
  }

  /** What the node is to do next. */
  async next(): Promise<'stop' | 'upgrade'> {
    if (!this.stopping.aborted && !this.wantsUpgrade) await once(this.arrivals, 'signal');
    this.wantsUpgrade = false;
    return this.stopping.aborted ? 'stop' : 'upgrade';
  }
}
