import type { Config } from '../../model/config';
import { flatRoutes } from '../../model/routing/resolve/delegation';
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

export function virtualHostsOf(
  { config, bindings, clusters }: Sources,
  servers: readonly OpenServer[],
  port: number | undefined,
): VirtualHost[] {
  const compiled = new Map<string, EffectiveRoute[]>();

  function routesOf(binding: Binding): EffectiveRoute[] {
    const identity = [binding.key, ...binding.gateways].join(' ');
    const routes =
      compiled.get(identity) ??
      flatRoutes(config, binding.key, binding.service).flatMap((flat) =>
        flat.blocks
          .filter(({ match }) => bindings.applies(binding, match, port))
          .map((block) => compileRoute(flat, block, clusters, port)),
      );
    compiled.set(identity, routes);
    return routes;
  }

  return [...bindings.byHost(servers, 'http')].map(([host, bound]) => ({
    port,
    host,
    routes: joinRoutes(bound.map(routesOf), ({ conditions }) => conditions.length === 0),
  }));
}
