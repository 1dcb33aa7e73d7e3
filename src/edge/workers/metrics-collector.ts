import { setTimeout as delay } from 'node:timers/promises';
import type { Config } from '../../model/config';
import { Totals } from '../metrics';
import type { TrafficServer } from './server';

/** A worker that dies loses what it has counted since. */
const COLLECT_EVERY_MS = 5000;
/** A worker that is slower than this is counted in a later reading. */
const COLLECT_WAIT_MS = 2000;

export interface MetricsCollector {
  /** Up to date, and of the sites and rules of the live config only. */
  read(): Promise<Totals>;
  close(): void;
}

export function collectMetrics(server: TrafficServer, liveConfig: () => Config): MetricsCollector {
  const totals = new Totals();
  async function read(): Promise<Totals> {
    const collected = server.collect((tally) => totals.add(tally));
    await Promise.race([collected, delay(COLLECT_WAIT_MS, undefined, { ref: false })]);
    totals.keepOnly(liveConfig());
    return totals;
  }
  const timer = setInterval(read, COLLECT_EVERY_MS).unref();
  return { read, close: () => clearInterval(timer) };
}
