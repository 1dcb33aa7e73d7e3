import { addressSet, parseAddress } from '../../expression';
import type { TcpMatch, TlsMatch } from '../../model/routing/match';
import { coversHost, routedHostOf } from '../../model/routing/names';
import type { Connection } from '../http/message';
import { HostTable } from '../matching/host-table';
import type { Upstream } from '../upstream';
import { type Binding, byName, joinRoutes } from './bindings';
import { byServerHost, type GatewayListener, MESH_SERVER, type OpenServer } from './listeners';
import type { Sources } from './virtual-hosts';
import { draw, shareOf, type Weighted } from './weights';

/** What becomes of a connection. `credential` names the Site whose `tls` terminates it. */
type Admission =
  | { readonly kind: 'http'; readonly credential?: string }
  | { readonly kind: 'tunnel'; readonly upstream: Upstream; readonly credential?: string };

/** Undefined for a connection that must be closed. */
export type Admit = (connection: Connection, random: () => number) => Admission | undefined;

type Test = (connection: Connection) => boolean;

interface TunnelRoute {
  readonly tests: readonly Test[];
  readonly destinations: readonly (Weighted & { readonly upstream: Upstream })[];
}

function serverNameOf({ serverName = '' }: Connection): string {
  return serverName.toLowerCase().replace(/\.$/, '');
}

function within(ranges: readonly string[], end: 'localAddress' | 'remoteAddress'): Test {
  const set = addressSet(ranges);
  return (connection) => {
    const address = parseAddress(connection[end]);
    return address !== undefined && set.has(address);
  };
}

function testsOf(match: TcpMatch & Partial<TlsMatch>, gatewayPort: number | undefined): Test[] {
  const { destinationSubnets, sourceSubnet, port } = match;
  const names = match.sniHosts?.map(routedHostOf) ?? ['*'];
  const tests: Test[] = [];
  if (!names.includes('*'))
    tests.push((connection) => names.some((name) => coversHost(name, serverNameOf(connection))));
  if (destinationSubnets?.length) tests.push(within(destinationSubnets, 'localAddress'));
  if (sourceSubnet !== undefined) tests.push(within([sourceSubnet], 'remoteAddress'));
  if (port !== undefined && gatewayPort === undefined) tests.push(({ localPort }) => localPort === port);
  return tests;
}

function tunnelRoutes(
  { bindings, clusters }: Sources,
  bound: readonly Binding[],
  kind: 'tcp' | 'tls',
  port: number | undefined,
): TunnelRoute[] {
  const via = { traffic: kind === 'tls' ? 'passthrough' : 'tcp', port } as const;
  const lists = bound.map((binding) =>
    (binding.service[kind] ?? []).flatMap(({ match, route }) =>
      (match?.length ? match : [{}])
        .filter((block) => bindings.applies(binding, block, port))
        .map((block) => ({
          tests: testsOf(block, port),
          destinations: route.map((entry) => ({
            upstream: clusters.ofDestination(entry.destination, binding.namespace, via),
            share: shareOf(entry, route),
          })),
        })),
    ),
  );
  return joinRoutes(lists, ({ tests }) => tests.length === 0);
}

function tunnel(routes: readonly TunnelRoute[], credential?: string): Admit {
  return (connection, random) => {
    const route = routes.find(({ tests }) => tests.every((holds) => holds(connection)));
    return route && { kind: 'tunnel', upstream: draw(route.destinations, random).upstream, credential };
  };
}

/** A stream of bytes names no host, so every VirtualService that shares one with the servers takes part. */
function byTcpRoutes(sources: Sources, servers: readonly OpenServer[], port: number, credential?: string): Admit {
  const bound = [...sources.bindings.byHost(servers, 'tcp').values()].flat();
  const distinct = new Map(bound.map((binding) => [[binding.key, ...binding.gateways].join(' '), binding]));
  return tunnel(tunnelRoutes(sources, [...distinct.values()].sort(byName), 'tcp', port), credential);
}

function byTlsRoutes(sources: Sources, servers: readonly OpenServer[], port: number | undefined): Admit {
  const hosts = new HostTable<Admit>();
  for (const [host, bound] of sources.bindings.byHost(servers, 'tls')) {
    hosts.set(host, tunnel(tunnelRoutes(sources, bound, 'tls', port)));
  }
  return (connection, random) => hosts.match(serverNameOf(connection))?.(connection, random);
}

/** The default TLS listener terminates whatever no tls route takes. */
export function defaultAdmission(sources: Sources): Admit {
  const passThrough = byTlsRoutes(sources, [MESH_SERVER], undefined);
  return (connection, random) => passThrough(connection, random) ?? { kind: 'http' };
}

export function gatewayAdmission(sources: Sources, { protocol, servers, port }: GatewayListener): Admit {
  if (protocol === 'http') return () => ({ kind: 'http' });
  if (protocol === 'tcp') return byTcpRoutes(sources, servers, port);
  const passing = servers.filter(({ role }) => role === 'passthrough');
  const passThrough = byTlsRoutes(sources, passing, port);
  const hosts = byServerHost(servers, (server): Admit => {
    const { role, credential } = server;
    if (role === 'http') return () => ({ kind: 'http', credential });
    if (role === 'terminated-tcp') return byTcpRoutes(sources, [server], port, credential);
    return passThrough;
  });
  return (connection, random) => hosts.match(serverNameOf(connection))?.(connection, random);
}

/** Whether a connection made for a host would be tunnelled, so that its requests must not be served on another. */
export type IsTunnelled = (connection: Connection, host: string) => boolean;

/** Undefined for a listener that tunnels no host. Without a `gateway`, this is for the default TLS listener. */
export function tunnelledHosts(sources: Sources, gateway?: GatewayListener): IsTunnelled | undefined {
  if (gateway) {
    if (gateway.servers.every(({ role }) => role === 'http')) return undefined;
    const tunnels = byServerHost(gateway.servers, ({ role }) => role !== 'http');
    return (_connection, host) => tunnels.match(host) === true;
  }
  if (sources.bindings.byHost([MESH_SERVER], 'tls').size === 0) return undefined;
  const passThrough = byTlsRoutes(sources, [MESH_SERVER], undefined);
  return (connection, host) => passThrough({ ...connection, serverName: host }, () => 0) !== undefined;
}
