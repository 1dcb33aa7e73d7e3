import { Fields } from '../../engine/http/fields';
import type { HealthCheck } from '../../engine/upstream';
import { type Caller, discarding } from './call';
import { overflowedCall } from './deferred-call';
import { dialFailure } from './dial';
import type { Permit } from './limits';
import type { Peer } from './peer';

/** A check that found no free connection says nothing about the endpoint, and is repeated after this delay. */
const AFTER_OVERFLOW_MS = 250;

type Result = 'passed' | 'failed' | 'overflow';

/** Starts one check, and returns a function that cancels it. */
function probe(peer: Peer, check: HealthCheck, lease: Permit, done: (result: Result) => void): () => void {
  const caller: Caller = {
    ...discarding((status) => done(status !== undefined && status >= 200 && status < 300 ? 'passed' : 'failed')),
    broke: (failure) => done(failure === 'overflow' ? 'overflow' : 'failed'),
  };
  if (check.path === undefined) {
    if (!lease.holdConnection()) return overflowedCall(caller).cancel;
    const link = peer.dial(undefined, (error) =>
      error ? caller.broke(dialFailure(error), error.message) : done('passed'),
    );
    return () => link.destroy();
  }
  const fields = new Fields(['Host', check.host ?? peer.address, 'User-Agent', 'selvedge-health-check']);
  const request = { method: 'GET', path: check.path, search: '', fields };
  const call = peer.send({ request, hasBody: false, maxIdleMs: 0, lease }, caller);
  return () => call.cancel();
}

/** Keeps `peer.healthy` up to date, until the function that it returns is called. */
export function watchHealth(peer: Peer, check: HealthCheck, newLease: () => Permit): () => void {
  let timer: NodeJS.Timeout;
  let giveUp: (() => void) | undefined;
  let lease: Permit | undefined;
  // How many checks in a row have disagreed with `peer.healthy`.
  let contrary = 0;

  function stop(): void {
    clearTimeout(timer);
    giveUp?.();
    giveUp = undefined;
    lease?.release();
  }

  function record(result: Result): void {
    stop();
    if (result === 'overflow') {
      timer = setTimeout(run, Math.min(check.intervalMs, AFTER_OVERFLOW_MS));
      return;
    }
    const passed = result === 'passed';
    contrary = passed === peer.healthy ? 0 : contrary + 1;
    if (contrary >= (passed ? check.healthyThreshold : check.unhealthyThreshold)) {
      peer.healthy = passed;
      contrary = 0;
      if (passed) peer.succeeded();
    }
    timer = setTimeout(run, check.intervalMs);
  }

  function run(): void {
    timer = setTimeout(record, check.timeoutMs, 'failed');
    lease = newLease();
    giveUp = probe(peer, check, lease, record);
  }

  run();
  return stop;
}
