import { type Config, canonicalKey, resourcesOf, splitKey } from '../../config';
import { addTo } from '../../multimap';
import { CLUSTER_DOMAIN, coversHost, hasLabels, type Labels, resolveHost } from '../names';
import { protocolOf } from '../protocol';
import type { Service, ServiceEndpoint, ServicePort } from '../service';

export interface Registered {
  /** As the config spells it. */
  readonly key: string;
  readonly namespace: string;
  readonly service: Service;
  /** Its own name as a host, then its `hosts`, all resolved. */
  readonly hosts: readonly [string, ...string[]];
}

/** Finds Services as destinations name them. */
export interface Registry {
  readonly all: readonly Registered[];
  byKey(key: string): Registered | undefined;
  /** `host` is resolved. Of several Services with that host, the one in `namespace` comes first. */
  byHost(host: string, namespace: string): Registered | undefined;
}

export function registryOf(config: Config): Registry {
  const all = resourcesOf(config, 'services').map(([key, service]): Registered => {
    const { namespace, name } = splitKey(key);
    const more = (service.hosts ?? []).map((host) => resolveHost(host, namespace));
    return { key, namespace, service, hosts: [resolveHost(name, namespace), ...more] };
  });
  const byKey = new Map(all.map((entry) => [canonicalKey(entry.key), entry]));
  const byHost = new Map<string, Registered[]>();
  for (const entry of all) {
    for (const host of entry.hosts) addTo(byHost, host, entry);
  }
  const wildcards = [...byHost.keys()].filter((host) => host.startsWith('*')).sort((a, b) => b.length - a.length);
  return {
    all,
    byKey: (key) => byKey.get(canonicalKey(key)),
    byHost(host, namespace) {
      const spellings = [host, `${host.replace(/\.svc$/, '')}.${CLUSTER_DOMAIN}`];
      const name = spellings.find((text) => byHost.has(text)) ?? wildcards.find((text) => coversHost(text, host));
      const found = name === undefined ? undefined : byHost.get(name);
      return found?.find((entry) => entry.namespace === namespace) ?? found?.[0];
    },
  };
}

/** The labels that select a subset's endpoints; undefined for a subset that the Service does not have. */
export function subsetLabels({ subsets = {} }: Service, subset: string | undefined): Labels | undefined {
  if (subset === undefined) return {};
  return Object.hasOwn(subsets, subset) ? subsets[subset] : undefined;
}

export function endpointsWith({ endpoints = [] }: Service, labels: Labels): ServiceEndpoint[] {
  return endpoints.filter((endpoint) => hasLabels(endpoint.labels ?? {}, labels));
}

/** Whether a destination may name this port. A Service that lists no ports, or no endpoints, offers any. */
export function offersPort({ ports = [], endpoints }: Service, number: number | undefined): boolean {
  return number === undefined || !endpoints || ports.length === 0 || ports.some((port) => port.number === number);
}

/** The port that is named, or else the first of `preferred` that the Service has, or else its first. */
export function portOf(
  { ports = [] }: Service,
  named: number | undefined,
  preferred: readonly (number | undefined)[],
): ServicePort | undefined {
  const numbered = (number: number | undefined): ServicePort | undefined =>
    ports.find((port) => port.number === number);
  if (named !== undefined) return numbered(named);
  return preferred.map(numbered).find((port) => port !== undefined) ?? ports[0];
}

/** How requests to a port of a Service are secured; undefined if they go in the clear. */
export function requestTlsOf(service: Service, port: ServicePort | undefined): Service['tls'] {
  const spoken = protocolOf(port?.protocol ?? service.protocol ?? 'http');
  return port?.tls ?? service.tls ?? (spoken === 'https' || spoken === 'tls' ? {} : undefined);
}
