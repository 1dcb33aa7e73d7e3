import { destinationsOf, formatShares, sharesOf } from '../../analysis/explain/routes';
import { routeName } from '../../analysis/wording';
import type { Totals } from '../../edge/metrics';
import type { Environment } from '../../engine';
import { type Condition, compileRouting, type EffectiveRoute, type VirtualHost } from '../../engine/routing';
import { type Config, resourcesOf } from '../../model/config';
import { formatPath } from '../../model/problem';
import type { Labelled, Page, RouteRow } from '../browser/messages';
import { filtered, pageOf, type Searchable, type Selection, searchable } from './paging';
import { remembered } from './remembered';
import { abridged, settingsOf, wordsOf } from './settings';

type Written = RouteRow & { readonly statPrefix?: string };

function conditionText({ field, expected }: Condition): Labelled {
  const [how = 'is present', text = ''] = Object.entries(expected).find(([, value]) => value !== undefined) ?? [];
  return [`${formatPath(field)} ${how}`, text];
}

function describe(route: EffectiveRoute): Omit<Written, 'host' | 'listener' | 'position'> {
  const { name: _name, route: destinations = [], ...props } = route.spec;
  const { name: block, statPrefix, ignoreUriCase } = route.match;
  const to = formatShares(sharesOf(destinationsOf(route))) || undefined;
  const edits = destinations.some(({ headers }) => headers)
    ? destinations.map(({ headers }) => ({ headers }))
    : undefined;
  return {
    name: routeName(route) + (block ? `.${block}` : ''),
    conditions: [...route.conditions.map(conditionText), ...settingsOf({ ignoreUriCase })],
    settings: settingsOf({ to, route: edits, ...props }),
    statPrefix,
  };
}

/** `hosts` are all of those that the row's own `host` abridges. */
function entry(row: Written, hosts: string): Searchable<Written> {
  return searchable(row, hosts, row.listener, row.name, wordsOf(row.conditions), wordsOf(row.settings));
}

/** The hosts that have the very same routes, which are then listed once. */
function alike(virtualHosts: readonly VirtualHost[]): (VirtualHost & { hosts: string[] })[] {
  let count = 0;
  const numberOf = remembered((_: EffectiveRoute) => count++);
  const groups = new Map<string, VirtualHost & { hosts: string[] }>();
  for (const virtualHost of virtualHosts) {
    const key = `${virtualHost.port} ${virtualHost.routes.map((route) => numberOf(route))}`;
    const group = groups.get(key) ?? { ...virtualHost, hosts: [] };
    group.hosts.push(virtualHost.host);
    groups.set(key, group);
  }
  return [...groups.values()];
}

function httpRoutes(config: Config, environment: Environment): Searchable<Written>[] {
  return alike(compileRouting(config, environment).virtualHosts).flatMap(({ hosts, port, routes }) => {
    const place = {
      host: abridged(hosts, 3),
      listener: port === undefined ? 'default listeners' : `Gateway port ${port}`,
    };
    const allHosts = hosts.join(' ');
    return routes.map((route, index) => entry({ ...place, position: index + 1, ...describe(route) }, allHosts));
  });
}

function connectionRoutes(config: Config): Searchable<Written>[] {
  return resourcesOf(config, 'virtualServices').flatMap(([key, { hosts = [], gateways = ['mesh'], ...service }]) =>
    (['tls', 'tcp'] as const).flatMap((traffic) =>
      (service[traffic] ?? []).map(({ match, ...props }, index) => {
        const row = {
          host: abridged(hosts, 3),
          listener: `${traffic.toUpperCase()} through ${abridged(gateways, 3)}`,
          position: index + 1,
          name: `${key}/${traffic}[${index}]`,
          conditions: settingsOf({ match }),
          settings: settingsOf(props),
        };
        return entry(row, hosts.join(' '));
      }),
    ),
  );
}

const routesOf = remembered((config: Config, environment: Environment) => [
  ...httpRoutes(config, environment),
  ...connectionRoutes(config),
]);

/** A row for each match block of each host, in the order in which the engine tries them, delegates merged in. */
export function routeList(config: Config, environment: Environment, totals: Totals, wanted: Selection): Page<RouteRow> {
  const shown = pageOf(filtered(routesOf(config, environment), wanted.filter), wanted.page);
  const counts = new Map<string, number>();
  for (const { statPrefix, count } of totals.routes()) counts.set(statPrefix, (counts.get(statPrefix) ?? 0) + count);
  const rows = shown.rows.map(({ statPrefix, ...row }) => ({
    ...row,
    matches: statPrefix ? (counts.get(statPrefix) ?? 0) : undefined,
  }));
  return { ...shown, rows };
}
