import { createHash } from 'node:crypto';
import type { Fields, Forward } from '../../engine';
import { type CachePlan, keyText } from '../../engine/cache';
import { fromWire, type RouteMatch } from '../../engine/routing';
import type { Upstream } from '../../engine/upstream';
import { formatDuration, formatSize } from '../../model/units';
import { explainRoute, formatShares } from '../explain/routes';
import { RULE_TRAITS } from '../kinds';
import { type Fate, formatEndpoint, type Outcome } from '../simulation/outcome';
import type { Branch } from '../simulation/simulator';
import { ANSWERS, percentOf } from '../wording';

/** All that can be seen of a request's way, by aspect, in words that are equal only if the behaviour is. */
export type Behaviour = Readonly<Record<string, string>>;

export interface Difference {
  /** Such as `edge TTL`, `upstream` or `response header vary`. */
  readonly aspect: string;
  readonly before: string;
  readonly after: string;
}

/** An upstream's label, under the name that its Service has in the new config. */
export type Naming = (upstream: Upstream) => string;

export const NONE = 'none';
const FORWARDED = 'forwarded';
const CACHE_MARKS = ['x-cache', 'cache-status'];

type Aspects = Record<string, string>;

function duration(milliseconds: number | undefined): string {
  return milliseconds ? formatDuration(milliseconds) : NONE;
}

function addHeaders(aspects: Aspects, side: 'request' | 'response', fields: Fields): void {
  for (const [written] of fields) {
    const name = written.toLowerCase();
    if (side === 'response' && CACHE_MARKS.includes(name)) continue;
    aspects[`${side} header ${name}`] = JSON.stringify(fromWire(fields.get(name) ?? ''));
  }
}

const described = new WeakMap<Upstream, Aspects>();

function upstreamAspects(upstream: Upstream): Aspects {
  const known = described.get(upstream);
  if (known) return known;
  const { endpoints, tls, healthCheck: check } = upstream;
  const total = endpoints.reduce((sum, { weight }) => sum + weight, 0);
  const isEven = endpoints.every(({ weight }) => weight === endpoints[0]?.weight);
  const share = (weight: number): string => (isEven ? '' : ` (${percentOf(weight / total)}%)`);
  const ca = tls?.ca && `CA ${createHash('sha256').update(tls.ca).digest('hex').slice(0, 8)}`;
  const aspects = {
    endpoints:
      endpoints
        .map((endpoint) => formatEndpoint(endpoint) + share(endpoint.weight))
        .sort()
        .join(', ') || NONE,
    'origin protocol': upstream.protocol,
    'origin TLS': tls
      ? [tls.verify ? 'verified' : 'not verified', tls.sni && `SNI ${tls.sni}`, ca].filter(Boolean).join(', ')
      : NONE,
    'connect timeout': duration(upstream.connectTimeoutMs),
    'response timeout': duration(upstream.responseTimeoutMs),
    'idle timeout': duration(upstream.idleTimeoutMs),
    'max connections': upstream.maxConnections?.toString() ?? NONE,
    'health check': check
      ? `${check.host ?? ''}${check.path ?? 'connect'} every ${duration(check.intervalMs)}, timeout ${duration(check.timeoutMs)}, up after ${check.healthyThreshold}, down after ${check.unhealthyThreshold}`
      : NONE,
  };
  described.set(upstream, aspects);
  return aspects;
}

function policyAspects({ timeoutMs, retry }: Forward['policy']): Aspects {
  const details = [
    `${retry.attempts} on ${[...retry.on].sort().join(',')}`,
    retry.perTryTimeoutMs && `${duration(retry.perTryTimeoutMs)} a try`,
    `back-off ${duration(retry.backoffMs)}`,
    !retry.otherEndpoint && 'any endpoint',
  ];
  return { timeout: duration(timeoutMs), retries: retry.attempts > 0 ? details.filter(Boolean).join(', ') : NONE };
}

const NO_CHANCES: Aspects = { mirrors: NONE, delay: NONE, abort: NONE };

function chanceAspects({ route }: RouteMatch): Aspects {
  const { mirrors, delay, abort } = explainRoute(route);
  return {
    mirrors: formatShares(mirrors) || NONE,
    delay: delay ? `${duration(delay.seconds * 1000)} for ${delay.percent}%` : NONE,
    abort: abort ? `${abort.status} for ${abort.percent}%` : NONE,
  };
}

function cacheAspects(plan: CachePlan | undefined, verdict: Fate | undefined): Aspects {
  if (!plan || !verdict?.store) return { 'edge TTL': 'not cached' };
  const { key, settings } = plan;
  const parts = key.parts.map(({ name, text }) => ` + ${name} ${JSON.stringify(text)}`);
  return {
    'edge TTL': formatDuration(verdict.ttlMs),
    'cache key': fromWire(keyText({ ...key, parts: [] }) + parts.join('')),
    'stale while revalidating': duration(verdict.staleWhileRevalidateMs),
    'stale on error': duration(verdict.staleIfErrorMs),
    range: settings.rangeMode === 'off' ? 'off' : `${settings.rangeMode}, ${formatSize(settings.segmentBytes)}`,
    "client's Cache-Control": settings.honorClientCacheControl ? 'honoured' : 'ignored',
  };
}

function responseOf({ answer, status, fields }: Outcome): string {
  if (!answer) return FORWARDED;
  return answer.reason === 'redirect'
    ? `${status} to ${fields.get('location')}`
    : `${status} ${ANSWERS[answer.reason]}`;
}

function aspectsOf(outcome: Outcome): Aspects {
  const { decision, fetch, answer } = outcome;
  const { action, route } = decision;
  const aspects: Aspects = { response: responseOf(outcome) };
  if (fetch && action.kind === 'forward') {
    aspects['origin URL'] = fetch.request.path + fetch.request.search;
    aspects['X-Cache'] = outcome.cacheStatus ?? NONE;
    Object.assign(aspects, cacheAspects(decision.cache, fetch.verdict), upstreamAspects(action.upstream));
    Object.assign(aspects, policyAspects(action.policy));
    addHeaders(aspects, 'request', fetch.request.fields);
  }
  if (answer) aspects.body = answer.body ? JSON.stringify(Buffer.from(answer.body).toString()) : NONE;
  for (const traits of Object.values(RULE_TRAITS)) {
    for (const [aspect, value] of Object.entries(traits.aspects?.(outcome) ?? {})) aspects[aspect] = value ?? NONE;
  }
  addHeaders(aspects, 'response', outcome.fields);
  return Object.assign(aspects, route ? chanceAspects(route) : NO_CHANCES);
}

/** Weights show in `upstream` alone. Any other aspect on which destinations differ is given for each. */
export function behaviourOf(branches: readonly Branch[], naming: Naming): Behaviour {
  const ways = branches.map(({ share, outcome }) => {
    const { action } = outcome.decision;
    return { share, label: action.kind === 'forward' ? naming(action.upstream) : '', aspects: aspectsOf(outcome) };
  });
  ways.sort((a, b) => (a.label < b.label ? -1 : 1));
  const shares = new Map<string, number>();
  for (const { label, share } of ways) shares.set(label, (shares.get(label) ?? 0) + share);
  const upstream = [...shares].map(([label, share]) => (shares.size > 1 ? `${percentOf(share)}% ${label}` : label));
  const [only, second] = ways;
  const merged = second ? {} : only?.aspects;
  const behaviour: Aspects = shares.has('') ? { ...merged } : { upstream: upstream.join(', '), ...merged };
  for (const aspect of second ? new Set(ways.flatMap(({ aspects }) => Object.keys(aspects))) : []) {
    const values = new Set(ways.map(({ aspects }) => aspects[aspect] ?? NONE));
    const each = ways.map(({ label, aspects }) => `${aspects[aspect] ?? NONE} at ${label}`);
    behaviour[aspect] = [...(values.size > 1 ? new Set(each) : values)].join('; ');
  }
  return behaviour;
}

/** What follows from another difference is left out: all else, if the response is of another sort. */
export function differencesOf(before: Behaviour, after: Behaviour): Difference[] {
  const differences: Difference[] = [];
  for (const aspect of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const missing = aspect.includes(' header ') ? NONE : undefined;
    const [was = missing, is = missing] = [before[aspect], after[aspect]];
    if (was !== is && was !== undefined && is !== undefined) differences.push({ aspect, before: was, after: is });
  }
  const find = (wanted: string): Difference | undefined => differences.find(({ aspect }) => aspect === wanted);
  const response = find('response');
  if (response) {
    const told = (value: string, { upstream }: Behaviour): string =>
      value === FORWARDED ? `sent to ${upstream}` : [value, upstream].filter(Boolean).join(': ');
    return [{ aspect: 'response', before: told(response.before, before), after: told(response.after, after) }];
  }
  const implied = [find('edge TTL') && find('X-Cache'), find('upstream') && find('endpoints')];
  return differences.filter((difference) => !implied.includes(difference));
}
