import { Fields } from '../../engine/http/fields';
import type { HealthCheck } from '../../engine/upstream';
import { discarding } from './call';
import type { Peer } from './peer';

/** Returns what gives the probe up. */
function probe(peer: Peer, check: HealthCheck, done: (passed: boolean) => void): () => void {
  if (check.path === undefined) {
    const socket = peer.dial(undefined, (error) => {
      socket.destroy();
      done(!error);
    });
    return () => socket.destroy();
  }
  const fields = new Fields(['Host', check.host ?? peer.address, 'User-Agent', 'selvedge-health-check']);
  const call = peer.send(
    { request: { method: 'GET', path: check.path, search: '', fields }, hasBody: false, maxIdleMs: 0 },
    discarding((status) => done(status !== undefined && status >= 200 && status < 300)),
  );
  return () => call.cancel();
}

/** Keeps `peer.healthy` up to date, until the function that it returns is called. */
export function watchHealth(peer: Peer, check: HealthCheck): () => void {
  let timer: NodeJS.Timeout;
  let giveUp: (() => void) | undefined;
  let contrary = 0;

  function stop(): void {
    clearTimeout(timer);
    giveUp?.();
    giveUp = undefined;
  }

  function record(passed: boolean): void {
    stop();
    contrary = passed === peer.healthy ? 0 : contrary + 1;
    if (contrary >= (passed ? check.healthyThreshold : check.unhealthyThreshold)) {
      peer.healthy = passed;
      contrary = 0;
      if (passed) peer.succeeded();
    }
    timer = setTimeout(run, check.intervalMs);
  }

  function run(): void {
    timer = setTimeout(record, check.timeoutMs, false);
    giveUp = probe(peer, check, record);
  }

  run();
  return stop;
}
