import type { Store, Ticket } from '../store/store';

const CHECK_EVERY_MS = 1000;
/** Long enough for a client that has timed out to ask again, and so to find the slow origin's answer on its way. */
const UNWANTED_CHECKS = 3;

/**
 * For a fetch whose client has left before the origin has answered. Calls `giveUp` once no request in any process has
 * waited for the ticket's claim for a few seconds. Returns the function that ends the watch.
 */
export function giveUpAfterGrace(store: Store, ticket: Ticket, giveUp: () => void): () => void {
  let unwanted = 0;
  let isOver = false;
  const timer = setTimeout(() => {
    store.isAwaited({ ticket }, (isAwaited) => {
      if (isOver) return;
      unwanted = isAwaited ? 0 : unwanted + 1;
      if (unwanted < UNWANTED_CHECKS) timer.refresh();
      else giveUp();
    });
  }, CHECK_EVERY_MS).unref();
  return () => {
    isOver = true;
    clearTimeout(timer);
  };
}
