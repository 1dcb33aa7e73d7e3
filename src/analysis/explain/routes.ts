import type { Decision, EdgeRequest, Engine } from '../../engine';
import type { Condition, EffectiveRoute } from '../../engine/routing';
import type { Upstream } from '../../engine/upstream';
import { addTo } from '../../model/multimap';
import { formatPath } from '../../model/problem';
import { milliseconds } from '../../model/units';
import { ANSWERED_BEFORE } from '../kinds/traits';
import { formatPercent, percentOf, routeName, upstreamLabel } from '../wording';
import type { Explanation, RouteTrace } from './explanation';
import { needs, quoted } from './why-not';

type Share = NonNullable<Explanation['upstream']>['shares'][number];

export function destinationsOf({ targets }: EffectiveRoute): { upstream: Upstream; share: number }[] {
  return targets.flatMap(({ to, share }) => (typeof to === 'function' || share === 0 ? [] : { upstream: to, share }));
}

export function sharesOf(entries: readonly { upstream: Upstream; share: number }[]): Share[] {
  return entries.map(({ upstream, share }) => ({ upstream: upstream.name, percent: percentOf(share) }));
}

export function formatShares(shares: readonly Share[]): string {
  const label = ({ upstream, percent }: Share): string =>
    `${percent === 100 ? '' : `${formatPercent(percent)} `}${upstreamLabel(upstream)}`;
  return shares.map(label).join(', ');
}

export function explainRoute(route: EffectiveRoute): NonNullable<Explanation['route']> {
  const { delay, abort } = route.spec.fault ?? {};
  const { delayShare, abortShare } = route;
  const status = abort?.httpStatus ?? abort?.grpcStatus;
  return {
    name: routeName(route),
    mirrors: sharesOf(route.mirrors.filter(({ share }) => share > 0)),
    delay:
      delay && delayShare > 0
        ? { seconds: milliseconds(delay.fixedDelay) / 1000, percent: percentOf(delayShare) }
        : undefined,
    abort: status && abortShare > 0 ? { status, percent: percentOf(abortShare) } : undefined,
  };
}

function unmet({ field, expected, actual }: Condition, request: EdgeRequest): string {
  const [how, text] = Object.entries(expected).find(([, value]) => value !== undefined) ?? [];
  const test = how === undefined ? '' : ` ${how} ${JSON.stringify(text)}`;
  return `${formatPath(field)}${test}, but it is ${actual(request).map(quoted).join(', ') || 'missing'}`;
}

function effectOf(route: EffectiveRoute): string {
  if (route.spec.redirect) return 'redirects';
  return route.spec.directResponse ? 'answers by itself' : `to ${formatShares(sharesOf(destinationsOf(route)))}`;
}

function trace(blocks: readonly EffectiveRoute[], { request, route }: Decision): RouteTrace {
  const name = routeName(blocks[0] as EffectiveRoute);
  if (route && blocks.includes(route.route)) return { name, result: 'applied', detail: effectOf(route.route) };
  const failures = blocks.flatMap(({ conditions }) => conditions.find((condition) => !condition.holds(request)) ?? []);
  if (failures.length === blocks.length) {
    return { name, result: 'unmatched', detail: needs(failures.map((failure) => unmet(failure, request))) };
  }
  return route
    ? { name, result: 'overruled', detail: `${routeName(route.route)} comes first` }
    : { name, ...ANSWERED_BEFORE };
}

/** The engine has one route for each match block. People wrote one for them all. */
export function byWrittenRoute(routes: readonly EffectiveRoute[]): EffectiveRoute[][] {
  const written = new Map<EffectiveRoute['spec'], EffectiveRoute[]>();
  for (const route of routes) addTo(written, route.spec, route);
  return [...written.values()];
}

export function traceRoutes(engine: Engine, decision: Decision): RouteTrace[] {
  const routes = engine.routing.virtualHostOf(decision.request)?.routes ?? [];
  return byWrittenRoute(routes).map((blocks) => trace(blocks, decision));
}
