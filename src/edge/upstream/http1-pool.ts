import { type Call, type Caller, type CallOptions, POOL_IDLE_MS, type Pool } from './call';
import type { Dial } from './dial';
import { Http1Connection } from './http1-connection';

const MOST_IDLE = 512;
const SWEEP_MS = 1000;

/** The most recently used connection goes first, so that those a burst left behind grow old and are closed. */
export class Http1Pool implements Pool {
  private idle: Http1Connection[] = [];
  private sweeper: NodeJS.Timeout | undefined = undefined;

  constructor(
    private readonly dial: Dial,
    private readonly now: () => number,
  ) {}

  send(options: CallOptions, caller: Caller): Call {
    const connection = options.maxIdleMs > 0 ? this.take(options.maxIdleMs) : undefined;
    return (connection ?? new Http1Connection(this.dial, this.now, this.keep)).send(options, caller);
  }

  private take(maxIdleMs: number): Http1Connection | undefined {
    const now = this.now();
    for (let connection = this.idle.pop(); connection; connection = this.idle.pop()) {
      if (connection.isFit(maxIdleMs, now)) return connection;
      const isOnlyUnfitForThis = connection.isFit(POOL_IDLE_MS, now);
      connection.destroy();
      if (isOnlyUnfitForThis) break;
    }
    return undefined;
  }

  private readonly keep = (connection: Http1Connection): void => {
    if (this.idle.push(connection) > MOST_IDLE) this.idle.shift()?.destroy();
    this.sweeper ??= setTimeout(this.sweep, SWEEP_MS).unref();
  };

  private readonly sweep = (): void => {
    const now = this.now();
    const before = this.idle;
    this.idle = [];
    this.sweeper = undefined;
    for (const connection of before) {
      if (connection.isFit(POOL_IDLE_MS, now)) this.keep(connection);
      else connection.destroy();
    }
  };
}
