import { setTimeout as delay } from 'node:timers/promises';

const TICK_MS = 1000;
/** Well under a fleet's lease, after which the other nodes stop waiting for this one. */
const PAUSE_MS = 5000;
/** If catching up takes longer, as when etcd is down, requests are served with the config and the cache as they are. */
const LONGEST_HOLD_MS = 10_000;

export interface PauseGuard {
  /** What a request has to wait for before any rule or the cache sees it, if anything. It does not reject. */
  pending(): Promise<void> | undefined;
  /** Starts catching up, and holds requests until that is done, just as if a pause had been noticed. */
  hold(): void;
  close(): void;
}

/** Notices that the process has stood still, as under SIGSTOP or in a frozen container, and so may have missed a purge. */
export function guardPauses(catchUp: () => Promise<unknown>, now: () => number = Date.now): PauseGuard {
  let lastTick = now();
  let held: Promise<void> | undefined;

  function hold(): void {
    lastTick = now();
    const release = (): void => {
      if (held === latest) held = undefined;
    };
    const giveUp = delay(LONGEST_HOLD_MS, undefined, { ref: false });
    const latest: Promise<void> = Promise.race([catchUp(), giveUp]).then(release, release);
    held = latest;
  }

  // A request that came during the pause may be read before the timer fires.
  function pending(): Promise<void> | undefined {
    if (now() - lastTick > PAUSE_MS) hold();
    return held;
  }

  const timer = setInterval(() => {
    void pending();
    lastTick = now();
  }, TICK_MS).unref();
  return { pending, hold, close: () => clearInterval(timer) };
}

/**
 * Lets a worker notice that the primary has stood still. Only the primary hears from etcd, so its pause is the worker's too.
 * `hold` is called again and again for as long as `ping` goes unanswered.
 */
export function watchPrimary(ping: () => Promise<void>, hold: () => void): void {
  let silentMs = 0;
  setInterval(() => {
    if (silentMs === 0) void ping().then(() => (silentMs = 0));
    silentMs += TICK_MS;
    if (silentMs > PAUSE_MS) hold();
  }, TICK_MS).unref();
}
