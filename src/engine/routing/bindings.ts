import { type Config, compareText, resourcesOf, splitKey } from '../../model/config';
import { addTo } from '../../model/multimap';
import type { MatchScope } from '../../model/routing/match';
import { hasLabels, isExported } from '../../model/routing/names';
import { allGatewaysOf, gatewaysOf, sharedHosts } from '../../model/routing/resolve/binding';
import type { VirtualService } from '../../model/routing/virtual-service';
import type { Environment } from '../environment';
import type { OpenServer } from './listeners';

interface Named {
  readonly key: string;
  readonly namespace: string;
  readonly name: string;
  readonly service: VirtualService;
}

/** A VirtualService as it is served for one host of one listener. */
export interface Binding extends Named {
  /** The gateways through which it has the host. */
  readonly gateways: Set<string>;
  /** Higher for a VirtualService that names the host more exactly. */
  readonly exactness: number;
}

export function byName(a: Named, b: Named): number {
  return compareText(a.namespace, b.namespace) || compareText(a.name, b.name);
}

/** Which of a config's VirtualServices an edge serves where. */
export class Bindings {
  private readonly byGateway = new Map<string, Named[]>();

  constructor(
    config: Config,
    private readonly environment: Environment,
  ) {
    for (const [key, service] of resourcesOf(config, 'virtualServices')) {
      const named = { key, ...splitKey(key), service };
      if (!isExported(service.exportTo, named.namespace, environment.namespace)) continue;
      for (const gateway of allGatewaysOf(key, service)) {
        addTo(this.byGateway, gateway, named);
      }
    }
  }

  /** For each host pattern, the VirtualServices with routes of a kind, in the order in which they are joined. */
  byHost(servers: readonly OpenServer[], kind: 'http' | 'tls' | 'tcp'): Map<string, Binding[]> {
    const hosts = new Map<string, Binding[]>();
    for (const { gateway, hosts: offered } of servers) {
      for (const named of this.byGateway.get(gateway) ?? []) {
        if (!named.service[kind]?.length) continue;
        for (const { host, own } of sharedHosts(named.key, named.service, offered, this.environment.namespace)) {
          const bound = hosts.get(host) ?? [];
          const earlier = bound.find(({ key }) => key === named.key);
          const exactness = own.startsWith('*') ? own.length : Number.MAX_SAFE_INTEGER;
          if (earlier) earlier.gateways.add(gateway);
          else hosts.set(host, [...bound, { ...named, gateways: new Set([gateway]), exactness }]);
        }
      }
    }
    for (const bound of hosts.values()) bound.sort((a, b) => b.exactness - a.exactness || byName(a, b));
    return hosts;
  }

  /** Whether a match block is meant for this edge and listener. The default listeners' ports are not known here. */
  applies({ service, namespace, gateways }: Binding, match: MatchScope, port: number | undefined): boolean {
    const { labels, namespace: own } = this.environment;
    return (
      gatewaysOf(service, namespace, match).some((gateway) => gateways.has(gateway)) &&
      hasLabels(labels, match.sourceLabels) &&
      (match.sourceNamespace ?? own) === own &&
      (port === undefined || (match.port ?? port) === port)
    );
  }
}

/** Joins the routes of several VirtualServices: each one's up to its first catch-all, and the catch-alls last. */
export function joinRoutes<T>(lists: readonly (readonly T[])[], isCatchAll: (route: T) => boolean): T[] {
  const ends = lists.map((routes) => routes.findIndex(isCatchAll));
  return [
    ...lists.flatMap((routes, index) => (ends[index] === -1 ? routes : routes.slice(0, ends[index]))),
    ...lists.flatMap((routes, index) => routes[ends[index] ?? -1] ?? []),
  ];
}
