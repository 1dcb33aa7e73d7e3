import type { Exchange, Failure } from '../exchange';

// Whatever throws on a request's way, be it a rule or a fault of ours, costs that request and not the process.

export function report(error: unknown): void {
  console.error('A request failed on an internal error.', error);
}

export function abortFor(error: unknown, exchange: Exchange): void {
  report(error);
  exchange.abort();
}

/** For the stages behind the cache, which has other requests waiting, and must hear how each fetch ends. */
export function failureFor(error: unknown): Failure {
  report(error);
  return { status: 500, cause: 'internal', detail: String(error) };
}
