import cluster from 'node:cluster';
import type { CacheHub } from '../../cache';
import { errorReceived, type Orders, type ToPrimary, type ToWorker } from './protocol';

/** A worker that leaves an order unanswered for this long is stuck, and is killed. */
const STUCK_MS = 60_000;
/** These take as long as origins and clients do. */
const UNHURRIED: readonly (keyof Orders)[] = ['prefetch', 'close'];

export class WorkerGone extends Error {
  override readonly name = 'WorkerGone';
}

type Result<Name extends keyof Orders> = Awaited<ReturnType<Orders[Name]>>;

/** A worker process, as the primary sees it. */
export interface Worker {
  readonly pid: number | undefined;
  /** Rejects with a WorkerGone if it ends first. */
  readonly loaded: Promise<void>;
  /** Resolves with how it ended. */
  readonly ended: Promise<string>;
  /** Rejects with the worker's own error, or with a WorkerGone. */
  order<Name extends keyof Orders>(name: Name, ...args: Parameters<Orders[Name]>): Promise<Result<Name>>;
  kill(): void;
}

export function forkWorker(hub: CacheHub, on: Readonly<Record<'leaving' | 'paused', () => void>>): Worker {
  cluster.setupPrimary({ exec: require.resolve('./main'), args: [], serialization: 'advanced' });
  const child = cluster.fork();
  const { pid } = child.process;
  const send = (message: ToWorker): void => void child.send(message, () => {});
  const kill = (): void => void child.process.kill('SIGKILL');
  const waiting = new Map<number, (reply: Extract<ToPrimary, { type: 'done' }> | WorkerGone) => void>();
  let gone: WorkerGone | undefined;
  let lastId = 0;

  const ended = new Promise<string>((resolve) => {
    child.on('exit', (code, signal) => resolve(signal ?? `exit code ${code}`));
    // A process that could not be spawned has no exit; any other error is followed by one.
    child.on('error', (error) => (pid === undefined ? resolve(error.message) : kill()));
  });
  const loaded = new Promise<void>((resolve, reject) => {
    child.on('message', (received: ToPrimary) => {
      if (received.type === 'loaded') resolve();
      else if (received.type === 'leaving' || received.type === 'paused') on[received.type]();
      else if (received.type === 'done') waiting.get(received.id)?.(received);
    });
    void ended.then((how) => {
      gone = new WorkerGone(`A worker ended (${how}).`);
      reject(gone);
      for (const settle of waiting.values()) settle(gone);
    });
  });

  hub.attach({
    send: (message) => send({ type: 'cache', message }),
    onMessage: (listener) =>
      child.on('message', (received: ToPrimary) => {
        if (received.type === 'cache' && !gone) listener(received.message);
      }),
    onClose: (listener) => void ended.then(listener),
  });

  function order<Name extends keyof Orders>(name: Name, ...args: Parameters<Orders[Name]>): Promise<Result<Name>> {
    if (gone) return Promise.reject(gone);
    const id = ++lastId;
    const watchdog = UNHURRIED.includes(name) ? undefined : setTimeout(kill, STUCK_MS);
    return new Promise((resolve, reject) => {
      waiting.set(id, (reply) => {
        waiting.delete(id);
        clearTimeout(watchdog);
        if (reply instanceof WorkerGone) reject(reply);
        else if (reply.error) reject(errorReceived(reply.error));
        else resolve(reply.result as Result<Name>);
      });
      send({ type: 'order', id, name, args });
    });
  }

  return { pid, loaded, ended, order, kill };
}
