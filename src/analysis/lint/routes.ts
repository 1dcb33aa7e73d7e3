import { joinRoutes } from '../../engine/routing/bindings';
import { conditionsOf } from '../../engine/routing/conditions';
import { type Config, resourcesOf, splitKey } from '../../model/config';
import { hostPattern } from '../../model/host';
import { addTo } from '../../model/multimap';
import { type Problem, warningAt } from '../../model/problem';
import type { HttpMatch } from '../../model/routing/match';
import { type FlatRoute, flatRoutes } from '../../model/routing/resolve/delegation';
import { isDelegate } from '../../model/routing/virtual-service';
import { matchCondition } from '../samples/conditions';
import { routeName } from '../wording';
import { type Case, casesOf, singled } from './cases';
import { Coverage } from './coverage';

interface Block {
  readonly route: FlatRoute;
  readonly match: HttpMatch;
}

function appliesEverywhere({ sourceLabels = {}, sourceNamespace, gateways = [] }: HttpMatch): boolean {
  return Object.keys(sourceLabels).length + gateways.length === 0 && sourceNamespace === undefined;
}

function casesOfMatch(match: HttpMatch): Case[] {
  return casesOf({ tree: matchCondition(match), lists: {}, wanted: true });
}

function isCatchAll({ match }: Block): boolean {
  return appliesEverywhere(match) && conditionsOf(match, undefined).length === 0;
}

/** VirtualServices that are certain to be joined: those alike in all that says where they are served. */
function joinedLists(config: Config): Block[][] {
  const groups = new Map<string, Block[][]>();
  for (const [key, service] of resourcesOf(config, 'virtualServices').filter(([, one]) => !isDelegate(one))) {
    const { hosts = [], gateways = [], exportTo = [] } = service;
    const blocks = flatRoutes(config, key, service).flatMap((route) =>
      route.blocks.map(({ match }) => ({ route, match })),
    );
    // A block that is a catch-all on some listeners only takes its place in the joined list on those alone.
    const isMovable = blocks.some(({ match }) => !appliesEverywhere(match) || match.port !== undefined);
    const where = [splitKey(key).namespace, hosts.map(hostPattern).sort(), gateways.toSorted(), exportTo.toSorted()];
    const group = isMovable ? key : JSON.stringify(where);
    addTo(groups, group, blocks);
  }
  // Joining leaves out what follows a catch-all.
  return [...groups.values()].map((lists) => [...new Set([...joinRoutes(lists, isCatchAll), ...lists.flat()])]);
}

function nameOf({ path, route }: FlatRoute): string {
  return routeName({ path, spec: route });
}

/** The model warns of what follows a route with no `match` in its own VirtualService. */
function isLeftToModel(route: FlatRoute, by: FlatRoute): boolean {
  return by.path[1] === route.path[1] && by.blocks.every(({ path }) => path.length === by.path.length);
}

export function lintRoutes(config: Config): Problem[] {
  // A delegate's route may serve several roots, and a route has several blocks: it is hidden only if all are.
  const hiders = new Map<string, { readonly route: FlatRoute; readonly by: FlatRoute | undefined }[]>();
  for (const blocks of joinedLists(config)) {
    const earlier = new Coverage<FlatRoute>();
    for (const { route, match } of blocks) {
      const cases = casesOfMatch(match);
      // A block that names gateways may be served where the others are not.
      const [by] = (match.gateways?.length ? undefined : earlier.takers(cases.flatMap(singled))) ?? [];
      const key = route.path.join('\n');
      addTo(hiders, key, { route, by });
      if (appliesEverywhere(match)) earlier.add(cases, route);
    }
  }
  return [...hiders.values()].flatMap((uses) => {
    const [{ route, by } = {}] = uses;
    if (!route || !by || uses.some((use) => !use.by) || isLeftToModel(route, by)) return [];
    const fault = {
      message: `'${nameOf(route)}' can never apply: every request that it matches is taken first by '${nameOf(by)}'.`,
      remedy: 'Put it first, narrow the other, or remove it.',
    };
    return warningAt(route.path, fault, { related: by.path });
  });
}
