let due: (() => void)[] = [];

function runDue(): void {
  // An array's iterator also visits what is added while it runs.
  for (const task of due) task();
  due = [];
}

/**
 * Runs a task, which must not throw, once every socket that is ready in this turn of the event loop has been read.
 * Reading all, deciding all and writing all keeps each kind of code in the processor's cache, and wakes a peer once for
 * many messages.
 */
export function atEndOfTurn(task: () => void): void {
  if (due.length === 0) setImmediate(runDue);
  due.push(task);
}
