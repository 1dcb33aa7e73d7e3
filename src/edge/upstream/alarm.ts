/**
 * A timeout that is restarted often. Restarting it with the same delay reuses the timer, which is cheaper than a new
 * one.
 */
export class Alarm {
  private timer: NodeJS.Timeout | undefined = undefined;
  private delayMs = 0;

  constructor(private readonly ring: (delayMs: number) => void) {}

  /** With no delay, it is turned off. */
  set(delayMs: number | undefined): void {
    if (this.timer && delayMs === this.delayMs) {
      this.timer.refresh();
      return;
    }
    clearTimeout(this.timer);
    this.timer = delayMs === undefined ? undefined : setTimeout(this.ring, delayMs, delayMs);
    this.delayMs = delayMs ?? 0;
  }
}
