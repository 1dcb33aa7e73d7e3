import type { Config } from '../../model/config';
import { flatRoutes } from '../../model/routing/resolve/delegation';
import type { Steps } from '../../steps';
import { type Binding, type Bindings, joinRoutes } from './bindings';
import type { Clusters } from './clusters';
import { compileRoute, type EffectiveRoute } from './effective-route';
import type { OpenServer } from './listeners';

/** The HTTP routes that one listener has for one host pattern, in the order in which they are tried. */
export interface VirtualHost {
  /** The Gateway port; undefined for the default listeners. */
  readonly port: number | undefined;
  readonly host: string;
  readonly routes: readonly EffectiveRoute[];
}

export interface Sources {
  readonly config: Config;
  readonly bindings: Bindings;
  readonly clusters: Clusters;
}

function contentOf(spec: EffectiveRoute['spec'], match: EffectiveRoute['match']): string {
  return JSON.stringify([spec, match]);
}

function* routesByContent(hosts: readonly VirtualHost[], port: number | undefined): Steps<Map<string, EffectiveRoute>> {
  const byContent = new Map<string, EffectiveRoute>();
  const seen = new Set<EffectiveRoute>();
  for (const { routes } of hosts.filter((host) => host.port === port)) {
    for (const route of routes) {
      if (!seen.has(route)) byContent.set(contentOf(route.spec, route.match), route);
      seen.add(route);
      yield;
    }
  }
  return byContent;
}

/** A route that one of the `earlier` hosts has on this port keeps its compiled form, wherever it stands now. */
export function* virtualHostsOf(
  { config, bindings, clusters }: Sources,
  servers: readonly OpenServer[],
  port: number | undefined,
  earlier: readonly VirtualHost[],
): Steps<VirtualHost[]> {
  const known = yield* routesByContent(earlier, port);
  const compiled = new Map<string, EffectiveRoute[]>();

  function* routesOf(binding: Binding): Steps<EffectiveRoute[]> {
    const identity = [binding.key, ...binding.gateways].join(' ');
    const done = compiled.get(identity);
    if (done) return done;
    const routes: EffectiveRoute[] = [];
    for (const flat of flatRoutes(config, binding.key, binding.service)) {
      for (const block of flat.blocks) {
        if (!bindings.applies(binding, block.match, port)) continue;
        const same = known.size > 0 ? known.get(contentOf(flat.route, block.match)) : undefined;
        routes.push(compileRoute(flat, block, clusters, port, same));
        yield;
      }
    }
    compiled.set(identity, routes);
    return routes;
  }

  const hosts: VirtualHost[] = [];
  for (const [host, bound] of bindings.byHost(servers, 'http')) {
    const lists: EffectiveRoute[][] = [];
    for (const binding of bound) lists.push(yield* routesOf(binding));
    hosts.push({ port, host, routes: joinRoutes(lists, ({ conditions }) => conditions.length === 0) });
    yield;
  }
  return hosts;
}
