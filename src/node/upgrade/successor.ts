import { type ChildProcess, spawn } from 'node:child_process';
import { type PurgeRequest, purgeRequest } from '../../cache/purge-request';
import type { SocketsByKey } from '../../edge/listeners/listening-sockets';
import { sendable } from '../../edge/wire/bound-socket';
import { UserError } from '../../model/problem';
import { createQueue } from '../../queue';
import { type ToPredecessor, type ToSuccessor, UPGRADE_VARIABLE } from './messages';

/** A new process that is not serving by then is killed. Reading the index of a large disk cache takes a while. */
const START_LIMIT_MS = 120_000;

type PurgeCache = (request: PurgeRequest) => Promise<void>;

/** The process that takes over from this one. It runs this one's command line again, on whatever is installed now. */
export class Successor {
  readonly pid: number | undefined;
  /** These two reject with a UserError if it ends first. */
  readonly loaded: Promise<void>;
  readonly serving: Promise<void>;
  /** Resolves with how it ended. */
  private readonly ended: Promise<string>;

  /** `purge` takes the purges that it carries out from now on. */
  static start(purge: PurgeCache): Successor {
    // The script's path is as it was given, so a link to the current release is followed anew.
    const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
      env: { ...process.env, [UPGRADE_VARIABLE]: '1' },
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    });
    return new Successor(child, purge);
  }

  private constructor(
    private readonly child: ChildProcess,
    purge: PurgeCache,
  ) {
    this.pid = child.pid;
    const limit = setTimeout(() => child.kill('SIGKILL'), START_LIMIT_MS);
    this.ended = new Promise((resolve) => {
      child.on('exit', (code, signal) => resolve(signal ?? `exit code ${code}`));
      // A process that could not be spawned has no exit.
      child.on('error', ({ message }) => child.pid === undefined && resolve(message));
    });
    this.loaded = this.said('loaded');
    this.serving = this.said('serving');
    void this.serving.catch(() => {}).finally(() => clearTimeout(limit));

    const inTurn = createQueue();
    child.on('message', (message: ToPredecessor) => {
      if (message.type !== 'purge') return;
      // A later release may purge in ways that this one does not know.
      const request = purgeRequest.safeParse(message.request).data ?? { all: true };
      void inTurn(() => purge(request))
        .catch(() => {})
        .then(() => this.send({ type: 'purged' }));
    });
  }

  /** Gives it the listening sockets, and says that the data directory is free. */
  release(sockets: SocketsByKey): void {
    for (const [key, ofListener] of sockets) {
      const message: ToSuccessor = { type: 'socket', key };
      for (const socket of ofListener) if (this.child.connected) this.child.send(message, sendable(socket), () => {});
    }
    this.send({ type: 'released' });
  }

  send(message: ToSuccessor): void {
    if (this.child.connected) this.child.send(message, () => {});
  }

  /** Resolves when it has ended. */
  async stop(signal: 'SIGTERM' | 'SIGKILL'): Promise<void> {
    this.child.kill(signal);
    await this.ended;
  }

  private said(type: ToPredecessor['type']): Promise<void> {
    return new Promise((resolve, reject) => {
      this.child.on('message', (message: ToPredecessor) => message.type === type && resolve());
      void this.ended.then((how) => reject(new UserError(`The new process ended before it was serving (${how}).`)));
    });
  }
}
