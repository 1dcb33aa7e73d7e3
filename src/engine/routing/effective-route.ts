import { createHash } from 'node:crypto';
import type { Path } from '../../model/problem';
import { type Headers, hostEdits } from '../../model/routing/headers';
import type { HttpMatch } from '../../model/routing/match';
import type { Block, FlatRoute } from '../../model/routing/resolve/delegation';
import { milliseconds } from '../../model/units';
import type { Answer, OriginUrl } from '../http/message';
import type { EdgeRequest } from '../request';
import type { ForwardPolicy, Upstream } from '../upstream';
import { compileDirectResponse, compileRedirect } from './answers';
import type { Clusters } from './clusters';
import { type Condition, conditionsOf } from './conditions';
import { type Cors, compileCors } from './cors';
import { compileHeaderEdits, type HeaderEditor, passesOf, stepsOf } from './header-edits';
import { mirrorsOf, retryPolicyOf, shareIn } from './policy';
import { compileRewrite, matchedLength } from './rewrite';
import { shareOf, type Weighted } from './weights';

/** One thing that a route can do with a request: forward it to a destination, or answer it. */
export interface RouteTarget extends Weighted {
  readonly to: Upstream | ((request: EdgeRequest) => Answer);
  readonly editRequest: readonly HeaderEditor[];
  readonly editResponse: readonly HeaderEditor[];
  /** In lower case. */
  readonly editedRequestHeaders: ReadonlySet<string>;
  /** Stands for all that the route changes in a request; empty if it changes nothing. */
  readonly variant: string;
  /** Whether an edit takes Host from the request, which `variant` cannot then stand for. */
  readonly computesHost: boolean;
}

/** One match block of one route, as a listener runs it. */
export interface EffectiveRoute {
  /** The route's name and the block's, joined by a dot. */
  readonly name: string | undefined;
  /** The route as written, with what it inherits if it is a delegate's. */
  readonly spec: FlatRoute['route'];
  readonly match: HttpMatch;
  /** Where the route is written. */
  readonly path: Path;
  /** Where the block is written; for a route with no `match`, where the route is. */
  readonly matchPath: Path;
  readonly delegatedFrom: Path | undefined;
  /** All must hold. The first that does not is why a request passes the route by. */
  readonly conditions: readonly Condition[];
  readonly targets: readonly RouteTarget[];
  readonly mirrors: readonly (Weighted & { readonly upstream: Upstream })[];
  readonly delayShare: number;
  readonly abortShare: number;
  /** With no mirror drawn. */
  readonly policy: ForwardPolicy;
  readonly rewrite: ((url: OriginUrl) => OriginUrl) | undefined;
  readonly cors: Cors | undefined;
}

function outcomeOf(
  { name: routeName, rewrite, headers, route = [] }: FlatRoute['route'],
  match: HttpMatch,
  own: Pick<RouteTarget, 'to' | 'share'> & { headers?: Headers },
): RouteTarget {
  const isLone = route.length <= 1;
  const request = passesOf(headers?.request, own.headers?.request, isLone);
  const computesHost = request
    .flat()
    .some((edits) => hostEdits(edits).some(([op, name]) => edits?.[op]?.[name]?.includes('%')));
  if (rewrite?.authority) request.push([{ set: { Host: rewrite.authority } }]);

  const steps = request.map(stepsOf).filter(({ removed, written }) => removed.length + written.length > 0);
  const { uri, uriRegexRewrite: regex } = rewrite ?? {};
  const changes = [
    uri === undefined ? [] : [uri, matchedLength(match)],
    regex ? [regex.match, regex.rewrite] : [],
    steps,
  ];
  // Two routes with the same edits send different values if those hold the route's name.
  if (steps.some(({ written }) => written.some(({ text }) => text.includes('%ROUTE_NAME')))) {
    changes.push([routeName ?? '', match.name ?? '']);
  }
  const digest = createHash('sha256').update(JSON.stringify(changes)).digest('base64url');
  return {
    to: own.to,
    share: own.share,
    editRequest: compileHeaderEdits(request),
    editResponse: compileHeaderEdits(passesOf(headers?.response, own.headers?.response, isLone)),
    editedRequestHeaders: new Set(
      steps.flatMap(({ removed, written }) => [...removed, ...written.map(({ name }) => name.toLowerCase())]),
    ),
    variant: changes.flat().length === 0 ? '' : digest.slice(0, 16),
    computesHost,
  };
}

function compileAnswer(
  { redirect, directResponse, headers }: FlatRoute['route'],
  match: HttpMatch,
): RouteTarget['to'] | undefined {
  if (redirect) return compileRedirect(redirect, match);
  const isTyped = Object.keys(headers?.response?.add ?? {}).some((name) => name.toLowerCase() === 'content-type');
  return directResponse && compileDirectResponse(directResponse, isTyped);
}

/**
 * `port` is the Gateway port, or undefined for the default listeners. `same` was compiled earlier from an equal route and
 * block for that port. All is taken from it but the route's place and its upstreams, which depend on other resources.
 */
export function compileRoute(
  flat: FlatRoute,
  block: Block,
  clusters: Clusters,
  port: number | undefined,
  same?: EffectiveRoute,
): EffectiveRoute {
  const { route: spec } = flat;
  const { match } = block;
  const via = { traffic: 'http', port } as const;
  const answer = compileAnswer(spec, match);
  const destinations = (spec.route ?? []).map((entry, _, all) => ({
    to: clusters.ofDestination(entry.destination, flat.namespace, via),
    share: shareOf(entry, all),
    headers: entry.headers,
  }));
  const { delay, abort } = spec.fault ?? {};
  return {
    name: [spec.name, match.name].filter(Boolean).join('.') || undefined,
    spec,
    match,
    path: flat.path,
    matchPath: block.path,
    delegatedFrom: flat.delegatedFrom,
    conditions: same?.conditions ?? conditionsOf(match, port),
    targets: (answer ? [{ to: answer, share: 1 }] : destinations).map((own, index) => {
      const kept = same?.targets[index];
      return kept ? { ...kept, to: own.to } : outcomeOf(spec, match, own);
    }),
    mirrors: mirrorsOf(spec).map(({ destination, share }) => ({
      upstream: clusters.ofDestination(destination, flat.mirrorNamespace, via),
      share,
    })),
    delayShare: shareIn(delay?.percentage, delay?.percent ?? 0),
    abortShare: shareIn(abort?.percentage, 0),
    policy: { timeoutMs: milliseconds(spec.timeout), retry: retryPolicyOf(spec.retries), mirrors: [] },
    rewrite: same?.rewrite ?? (spec.rewrite && !answer ? compileRewrite(spec.rewrite, match) : undefined),
    cors: same?.cors ?? (spec.corsPolicy && compileCors(spec.corsPolicy)),
  };
}
