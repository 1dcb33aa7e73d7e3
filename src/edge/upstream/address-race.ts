import type { LookupAddress } from 'node:dns';
import { connect, type Socket } from 'node:net';

// Happy Eyeballs (RFC 8305, section 5). Node's own `autoSelectFamily` abandons an attempt when it starts the next, so
// where the round trip is longer than its delay, only a name's last address can ever be reached.

const ATTEMPT_DELAY_MS = 250;

/** Lends the open files that a connection needs beyond its first, while it has several attempts open. */
export interface SpareFiles {
  borrowFile(): boolean;
  returnFile(): void;
}

export interface RaceOptions {
  readonly port: number;
  /** The caller enforces this. The race only paces itself so that every address gets a turn within it. */
  readonly timeoutMs: number;
  readonly files: SpareFiles;
}

/** Takes IPv6 and IPv4 in turn, starting with the family of the first, so that one broken family costs one delay. */
function interleaved(addresses: readonly LookupAddress[]): string[] {
  const same = addresses.filter(({ family }) => family === addresses[0]?.family);
  const other = addresses.filter(({ family }) => family !== addresses[0]?.family);
  return addresses.flatMap((_, index) => [same[index], other[index]].flatMap((each) => each?.address ?? []));
}

/**
 * Connects to whichever address answers first. The next is tried as soon as an attempt fails, or after a short delay in which
 * the earlier ones go on. If there is no spare file for that, an attempt gives way after an equal part of the timeout.
 *
 * `done` is called once and later, with the winner or with every attempt's error. The returned function cancels the race.
 */
export function raceAddresses(
  addresses: readonly LookupAddress[],
  { port, timeoutMs, files }: RaceOptions,
  done: (result: Socket | Error[]) => void,
): () => void {
  const untried = interleaved(addresses);
  const partMs = timeoutMs / untried.length;
  const delayMs = Math.min(ATTEMPT_DELAY_MS, partMs);
  // Oldest first. All but one of them hold a borrowed file.
  const attempts = new Set<Socket>();
  const errors: Error[] = [];
  let timer: NodeJS.Timeout | undefined;

  function forget(attempt: Socket): boolean {
    if (!attempts.delete(attempt)) return false;
    if (attempts.size > 0) files.returnFile();
    return true;
  }

  function cancel(): void {
    clearTimeout(timer);
    for (const attempt of attempts) {
      forget(attempt);
      attempt.destroy();
    }
  }

  function start(host: string): void {
    const attempt = connect({ host, port });
    attempts.add(attempt);
    attempt.once('connect', () => {
      if (!forget(attempt)) return;
      cancel();
      done(attempt);
    });
    attempt.on('error', (error) => {
      if (!forget(attempt)) return;
      errors.push(error);
      if (untried.length > 0) tryNext(0);
      else if (attempts.size === 0) done(errors);
    });
  }

  function tryNext(waitedMs: number): void {
    clearTimeout(timer);
    const [oldest] = attempts;
    if (oldest && !files.borrowFile()) {
      if (waitedMs < partMs) {
        timer = setTimeout(tryNext, delayMs, waitedMs + delayMs);
        return;
      }
      // The new attempt takes over its file.
      attempts.delete(oldest);
      oldest.destroy();
    }
    start(untried.shift() as string);
    if (untried.length > 0) timer = setTimeout(tryNext, delayMs, delayMs);
  }

  tryNext(0);
  return cancel;
}
