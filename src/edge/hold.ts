import type { Exchange } from './exchange';

type Handler = (exchange: Exchange) => void;

/** What a request has to wait for before any rule or the cache sees it, if anything. It must not reject. */
export type Pending = () => Promise<void> | undefined;

/** Hands each request on once nothing is pending, unless its client has left by then. */
export function holding(pending: Pending, next: Handler): Handler {
  function wait(exchange: Exchange, until: Promise<void>): void {
    let isWanted = true;
    const cancel = (): void => {
      isWanted = false;
    };
    exchange.follow({ resume: () => {}, cancel });
    void until.then(() => isWanted && handle(exchange));
  }

  function handle(exchange: Exchange): void {
    const until = pending();
    if (until) wait(exchange, until);
    else next(exchange);
  }

  return handle;
}
