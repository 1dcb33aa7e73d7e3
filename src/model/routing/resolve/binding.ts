import { splitKey } from '../../config';
import type { ServerHost } from '../gateway';
import type { MatchScope } from '../match';
import { CLUSTER_DOMAIN, MESH, resolveGateway, resolveHost, sharedHost } from '../names';
import type { VirtualService } from '../virtual-service';

/** The gateways on which a match block applies, as `namespace/name` or `mesh`: its own, or else its VirtualService's. */
export function gatewaysOf(service: VirtualService, namespace: string, match: MatchScope = {}): string[] {
  const written = [match.gateways, service.gateways].find((names) => names?.length) ?? [MESH];
  return written.map((name) => resolveGateway(name, namespace));
}

/** Every gateway that a VirtualService names, at its top or in a match block. */
export function allGatewaysOf(key: string, service: VirtualService): Set<string> {
  const routes: { match?: MatchScope[] }[] = [service.http ?? [], service.tls ?? [], service.tcp ?? []].flat();
  const matches = [{}, ...routes.flatMap((route) => route.match ?? [])];
  return new Set(matches.flatMap((match) => gatewaysOf(service, splitKey(key).namespace, match)));
}

/** The spellings by which a client in the namespace `viewer` reaches a resolved host. */
function spellingsOf(host: string, viewer: string): string[] {
  const [name = '', namespace, ...domain] = host.split('.');
  if (name.startsWith('*') || domain.join('.') !== CLUSTER_DOMAIN) return [host];
  const short = namespace === viewer.toLowerCase() ? [name] : [];
  return [host, `${name}.${namespace}.svc`, `${name}.${namespace}`, ...short];
}

interface SharedHost {
  /** The pattern that requests must fit. */
  readonly host: string;
  /** The VirtualService's own pattern, which may be wider. */
  readonly own: string;
}

/** The hosts that a VirtualService shares with a server, on an edge of the namespace `viewer`. */
export function sharedHosts(
  key: string,
  service: VirtualService,
  offered: readonly ServerHost[],
  viewer: string,
): SharedHost[] {
  const { namespace } = splitKey(key);
  const open = offered.filter((entry) => entry.namespace === '*' || entry.namespace === namespace);
  return (service.hosts ?? [])
    .flatMap((written) => spellingsOf(resolveHost(written, namespace), viewer))
    .flatMap((own) => open.flatMap((entry) => sharedHost(entry.host, own) ?? []).map((host) => ({ host, own })));
}
