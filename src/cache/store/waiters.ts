/** The requests that wait for one fetch. Those whose clients have left are still answered, but no longer count. */
export class Waiters<Value> {
  private readonly list: { readonly wake: (value: Value) => void; readonly isWanted: () => boolean }[] = [];
  private wasJoined = false;

  add(wake: (value: Value) => void, isWanted: () => boolean): void {
    this.list.push({ wake, isWanted });
    this.wasJoined = true;
  }

  wakeAll(value: Value): void {
    for (const { wake } of this.list.splice(0)) wake(value);
  }

  /** Whether anyone waits, or has begun to since the last call. */
  poll(): boolean {
    const { wasJoined } = this;
    this.wasJoined = false;
    return wasJoined || this.list.some(({ isWanted }) => isWanted());
  }
}
