import type { Log } from '../log';

const LINES_PER_WINDOW = 10;
const WINDOW_MS = 60_000;

/** Logs the requests whose token was wrong, at a rate at which guessing cannot fill the log. */
export class RefusedTokens {
  private count = 0;

  constructor(private readonly log: Log) {}

  /** Nothing that the peer wrote is logged: a wrong token is often a right one for something else. */
  note(address: string | undefined): void {
    if (this.count++ === 0) setTimeout(() => this.endWindow(), WINDOW_MS).unref();
    if (this.count > LINES_PER_WINDOW) return;
    const notice = this.count === LINES_PER_WINDOW ? ' Further ones in this minute are only counted.' : '';
    this.log(`The admin API refused a wrong token from ${address ?? 'a peer that has gone'}.${notice}`);
  }

  private endWindow(): void {
    const leftOut = this.count - LINES_PER_WINDOW;
    this.count = 0;
    if (leftOut > 0)
      this.log(`The admin API refused wrong tokens in the last minute that were not logged: ${leftOut}.`);
  }
}
