/** What a write gets in place of its result when another process has taken over the admin port. */
export const HANDED_OVER: unique symbol = Symbol('handed over');

/** Holds the admin API's writes and purges while it is not settled which of two processes is to carry them out. */
export class WriteGate {
  isHandedOver = false;
  private readonly running = new Set<Promise<unknown>>();
  private closed: Promise<void> | undefined = undefined;
  private release = (): void => {};

  async pass<Result>(write: () => Promise<Result>): Promise<Result | typeof HANDED_OVER> {
    while (this.closed) await this.closed;
    if (this.isHandedOver) return HANDED_OVER;
    const result = write();
    this.running.add(result);
    return result.finally(() => this.running.delete(result));
  }

  /** Resolves when the writes that have passed are done. */
  async close(): Promise<void> {
    this.closed ??= new Promise((resolve) => {
      this.release = resolve;
    });
    await Promise.allSettled(this.running);
  }

  open(): void {
    this.closed = undefined;
    this.release();
  }

  /** Turns away the writes that are held, and all later ones. */
  handOver(): void {
    this.isHandedOver = true;
    this.open();
  }
}
