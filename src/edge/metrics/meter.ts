import type { RuleIdentity } from '../../engine';
import type { Observer } from '../pipeline';
import {
  add,
  CACHE_STATUSES,
  DURATION_BUCKETS,
  DURATION_ROW,
  emptyDurations,
  ORIGIN_ERRORS,
  rowIn,
  SITE_ROW,
  STATUS_CLASSES,
  type Tally,
} from './tally';

const ERROR_OF_FLAG: Readonly<Record<string, (typeof ORIGIN_ERRORS)[number]>> = {
  UH: 'no-endpoint',
  UF: 'connect',
  UC: 'reset',
  UR: 'reset',
  UT: 'timeout',
  UPE: 'protocol',
};

export interface Meter {
  readonly observe: Observer;
  /** Hands over the counts, and starts again from zero. */
  take(): Tally;
}

function bucketOf(elapsed: number): number {
  let bucket = 0;
  while (bucket < DURATION_BUCKETS.length && elapsed > (DURATION_BUCKETS[bucket] as number)) bucket++;
  return bucket;
}

function countOriginErrors(row: Float64Array, flags: string): void {
  for (const flag of flags.split(',')) {
    const error = ERROR_OF_FLAG[flag];
    if (error) add(row, SITE_ROW.originErrors + ORIGIN_ERRORS.indexOf(error), 1);
  }
}

export function createMeter(): Meter {
  let sites = new Map<string, Float64Array>();
  let routes = new Map<string, Float64Array>();
  let rules = new Map<RuleIdentity, { matches: number }>();
  let durations = emptyDurations();

  const observe: Observer = ({ site, route, request }, progress) => {
    const row = rowIn(sites, site?.name ?? '', SITE_ROW.length);
    const cache = CACHE_STATUSES.indexOf(progress.cacheStatus ?? 'DYNAMIC');
    const statusClass = Math.min(Math.floor(progress.status / 100), STATUS_CLASSES.length - 1);
    add(row, SITE_ROW.requests + statusClass * CACHE_STATUSES.length + cache, 1);
    add(row, SITE_ROW.bytesReceived, progress.bytesReceived);
    add(row, SITE_ROW.bytesSent, progress.bytesSent);
    if (progress.flags !== '') countOriginErrors(row, progress.flags);
    const statPrefix = route?.route.match.statPrefix;
    if (statPrefix) add(rowIn(routes, statPrefix, STATUS_CLASSES.length), statusClass, 1);

    // The wall clock can be set back in the middle of a request.
    const elapsed = Math.max(0, progress.elapsed);
    add(durations, cache * DURATION_ROW + bucketOf(elapsed), 1);
    add(durations, (cache + 1) * DURATION_ROW - 1, elapsed);

    const { matched } = request;
    for (let index = 0; index < matched.length; index++) {
      const rule = matched[index] as RuleIdentity;
      // A rule is noted each time that it runs, which for a request with several origin fetches is more than once.
      if (matched.indexOf(rule) < index) continue;
      const count = rules.get(rule);
      if (count) count.matches++;
      else rules.set(rule, { matches: 1 });
    }
  };

  function take(): Tally {
    const tally = {
      sites: [...sites],
      routes: [...routes],
      rules: [...rules].map(([{ site, ruleSet, kind, name }, { matches }]) => ({ site, ruleSet, kind, name, matches })),
      durations,
    };
    sites = new Map();
    routes = new Map();
    rules = new Map();
    durations = emptyDurations();
    return tally;
  }

  return { observe, take };
}
