import { canonicalKey, KINDS } from '../../model/config';
import type { Definition } from '../../model/read';
import { coversHost } from '../../model/routing/names';
import type { Service, ServiceEndpoint, ServicePort } from '../../model/routing/service';
import { shapeOf } from '../../model/shape';
import { mapShaped } from '../../model/walk';
import { applyRules, type DestinationRule, readDestinationRule } from './destination-rule';
import { byHost, identityOf } from './hosts';
import type { Manifest, Note } from './manifest';
import { type Registration, registerKubernetesService, registerServiceEntry } from './registry';

/** A port keeps the first name that it is given and that no other has. */
function joinedPorts(registrations: readonly Registration[]): ServicePort[] {
  const ports = new Map<number, ServicePort>();
  for (const entry of registrations.flatMap((registration) => registration.ports)) {
    const first = ports.get(entry.number);
    const isFree = ![...ports.values()].some(({ name }) => name === entry.name);
    ports.set(entry.number, { ...(first ?? entry), name: first?.name ?? (isFree ? entry.name : undefined) });
  }
  return [...ports.values()];
}

/** An endpoint calls a port as its own manifest does. Joining may have given that port another name, or none. */
function endpointsOf({ endpoints = [], ports: own }: Registration, joined: readonly ServicePort[]): ServiceEndpoint[] {
  const joinedName = (name: string): string | undefined => {
    const named = own.find((port) => port.name === name);
    return named ? joined.find((port) => port.number === named.number)?.name : name;
  };
  return endpoints.map((endpoint) => {
    const ports = Object.entries(endpoint.ports ?? {}).flatMap(([written, number]) => {
      const name = joinedName(written);
      return name === undefined ? [] : [[name, number] as const];
    });
    return { ...endpoint, ports: ports.length > 0 ? Object.fromEntries(ports) : undefined };
  });
}

/** Istio keeps a host's ports and endpoints apart from its subsets and TLS. Here they are one Service for each host. */
export function serviceDefinitions(manifests: readonly Manifest[], note: Note): Definition[] {
  const registry = byHost(
    manifests.flatMap((manifest) => {
      if (manifest.kind === 'ServiceEntry') return registerServiceEntry(manifest, note);
      return manifest.kind === 'Service' ? registerKubernetesService(manifest, note) : [];
    }),
  );
  const rules = byHost(
    manifests.filter(({ kind }) => kind === 'DestinationRule').map((manifest) => readDestinationRule(manifest, note)),
  );
  const wildcards = [...rules.keys()].filter((host) => host.startsWith('*')).sort((a, b) => b.length - a.length);
  const rulesFor = (host: string): DestinationRule[] =>
    rules.get(host) ?? rules.get(wildcards.find((pattern) => coversHost(pattern, host)) ?? host) ?? [];

  return [...new Set([...registry.keys(), ...rules.keys()])].flatMap((host): Definition | [] => {
    const registrations = registry.get(host) ?? [];
    const applying = rulesFor(host);
    const ports = joinedPorts(registrations);
    const settings = applyRules(ports, applying, note);
    const first = registrations[0] ?? applying[0];
    if (!first || (registrations.length === 0 && !Object.values(settings).some(Boolean))) return [];
    const { key, hosts } = identityOf(host, first.manifest.namespace);
    const listed = registrations.filter(({ endpoints }) => endpoints);
    const endpoints =
      listed.length > 0 ? listed.flatMap((registration) => endpointsOf(registration, ports)) : undefined;
    const service: Service = { hosts, endpoints, ...settings };
    const withoutUnset = mapShaped(service, shapeOf(KINDS.services.schema), (value) => value);
    return {
      path: ['services', canonicalKey(key)],
      value: withoutUnset,
      partial: true,
      locate: () => first.manifest.position,
    };
  });
}
