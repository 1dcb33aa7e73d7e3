import { destinationsOf, formatShares, sharesOf } from '../../analysis/explain/routes';
import { routeName } from '../../analysis/wording';
import type { Totals } from '../../edge/metrics';
import type { Environment } from '../../engine';
import { type Condition, compileRouting, type EffectiveRoute } from '../../engine/routing';
import { type Config, resourcesOf } from '../../model/config';
import { formatPath } from '../../model/problem';
import type { Labelled, Page, RouteRow } from '../browser/messages';
import { filtered, pageOf, type Selection, searchable } from './paging';
import { remembered } from './remembered';
import { abridged, settingsOf } from './settings';
import { sumOf } from './traffic';

type Written = RouteRow & { readonly statPrefix?: string };

function conditionText({ field, expected }: Condition): Labelled {
  const [how = 'is present', text = ''] = Object.entries(expected).find(([, value]) => value !== undefined) ?? [];
  return [`${formatPath(field)} ${how}`, text];
}

const describe = remembered((route: EffectiveRoute): Omit<Written, 'host' | 'listener' | 'position'> => {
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
});

function httpRoutes(config: Config, environment: Environment): Written[] {
  return compileRouting(config, environment).virtualHosts.flatMap(({ host, port, routes }) => {
    const listener = port === undefined ? 'default listeners' : `Gateway port ${port}`;
    return routes.map((route, index) => ({ host, listener, position: index + 1, ...describe(route) }));
  });
}

function connectionRoutes(config: Config): Written[] {
  return resourcesOf(config, 'virtualServices').flatMap(([key, service]) =>
    (['tls', 'tcp'] as const).flatMap((traffic) =>
      (service[traffic] ?? []).map(({ match, ...props }, index) => ({
        host: abridged(service.hosts ?? [], 3),
        listener: `${traffic.toUpperCase()} through ${abridged(service.gateways ?? ['mesh'], 3)}`,
        position: index + 1,
        name: `${key}/${traffic}[${index}]`,
        conditions: settingsOf({ match }),
        settings: settingsOf(props),
      })),
    ),
  );
}

const routesOf = remembered((config: Config, environment: Environment) =>
  [...httpRoutes(config, environment), ...connectionRoutes(config)].map((row) =>
    searchable(row, row.host, row.listener, row.name, [...row.conditions, ...row.settings].flat().join(' ')),
  ),
);

/** A row for each match block of each host, in the order in which the engine tries them, delegates merged in. */
export function routeList(config: Config, environment: Environment, totals: Totals, wanted: Selection): Page<RouteRow> {
  const shown = pageOf(filtered(routesOf(config, environment), wanted.filter), wanted.page);
  const counts = totals.routes();
  const rows = shown.rows.map(({ statPrefix, ...row }) => ({
    ...row,
    matches: statPrefix ? sumOf(counts.filter((count) => count.statPrefix === statPrefix)) : undefined,
  }));
  return { ...shown, rows };
}
