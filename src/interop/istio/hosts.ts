import { splitKey } from '../../model/config';
import { groupBy } from '../../model/multimap';
import { CLUSTER_DOMAIN, resolveHost } from '../../model/routing/names';
import type { Service } from '../../model/routing/service';

export function byHost<T extends { host: string }>(entries: readonly T[]): Map<string, T[]> {
  return groupBy(entries, ({ host }) => host);
}

/** A wildcard cannot be a key, so its Service takes the name of a host that it covers. */
function standIn(wildcard: string): string {
  return `wildcard${wildcard.slice(1)}`;
}

/** The Service that stands for a host of which an object in `namespace` speaks. */
export function identityOf(host: string, namespace: string): { key: string; hosts?: string[] } {
  if (host.startsWith('*')) return { key: `${namespace}/${standIn(host)}`, hosts: [host] };
  const [name, home, ...domain] = host.split('.');
  return { key: domain.join('.') === CLUSTER_DOMAIN ? `${home}/${name}` : `${namespace}/${host}` };
}

/** The complete hosts that a Service stands for. */
export function hostsOf(key: string, service: Service): string[] {
  const { namespace, name } = splitKey(key);
  const others = (service.hosts ?? []).map((host) => resolveHost(host, namespace));
  const isStandIn = others.some((host) => host.startsWith('*') && standIn(host) === name);
  return [...new Set(isStandIn ? others : [resolveHost(name, namespace), ...others])];
}
