import { z } from 'zod';
import { labels, resolveHost } from '../../model/routing/names';
import { protocol, protocolOf } from '../../model/routing/protocol';
import { parseEndpointAddress, type Service, type ServicePort } from '../../model/routing/service';
import { host, port } from '../../model/scalars';
import { checked } from '../../model/schema';
import { type Manifest, type Note, noteAt, titleOf } from './manifest';
import { partOf } from './spec';

/** What a ServiceEntry or a Kubernetes Service says about one host. */
export interface Registration extends Pick<Service, 'endpoints'> {
  readonly manifest: Manifest;
  readonly host: string;
  readonly ports: readonly ServicePort[];
}

const UNIX_SOCKET = 'unix://';

const address = checked(z.string(), (text) =>
  text.startsWith(UNIX_SOCKET) || parseEndpointAddress(text)
    ? undefined
    : { message: 'This is not the address of an endpoint.', remedy: 'Write an IP address or a DNS name.' },
);

const entryProtocol = z.union([protocol, z.enum(['UDP', 'udp', ''])]);

const serviceEntry = z.object({
  hosts: z.array(host).min(1),
  ports: z
    .array(
      z.object({
        number: port,
        name: z.string().optional(),
        targetPort: port.optional(),
        protocol: entryProtocol.optional(),
      }),
    )
    .optional(),
  resolution: z.string().optional(),
  endpoints: z
    .array(
      z.object({
        address,
        ports: z.record(z.string(), port).optional(),
        labels: labels.optional(),
        weight: z.int().min(0).optional(),
      }),
    )
    .optional(),
});

const kubernetesService = z.object({
  type: z.string().optional(),
  externalName: address.optional(),
  clusterIP: z.string().optional(),
  ports: z
    .array(
      z.object({
        port,
        name: z.string().optional(),
        targetPort: z.union([z.string(), port]).optional(),
        protocol: z.string().optional(),
        appProtocol: z.string().optional(),
      }),
    )
    .optional(),
});

/** Leaves out, with a note, what an edge cannot reach. */
function reachable<T>(
  all: readonly T[],
  isOut: (entry: T) => boolean,
  what: string,
  manifest: Manifest,
  note: Note,
): T[] {
  if (all.some(isOut)) note(noteAt(manifest.position, `Skipped the ${what} of ${titleOf(manifest)}.`));
  return all.filter((entry) => !isOut(entry));
}

function isNotTcp({ protocol = '' }: { protocol?: string }): boolean {
  return /^(udp|sctp)$/i.test(protocol);
}

function overTcp<T extends { protocol?: string }>(ports: readonly T[] = [], manifest: Manifest, note: Note): T[] {
  return reachable(ports, isNotTcp, 'ports other than TCP', manifest, note);
}

/** A target port holds for listed endpoints, so a host that is itself reached on one is listed as its own. */
function ownEndpoint(name: string, ports: readonly ServicePort[]): Service['endpoints'] {
  const retargeted = ports.some(({ number, targetPort = number }) => targetPort !== number);
  return retargeted && !name.startsWith('*') ? [{ address: name }] : undefined;
}

export function registerServiceEntry(manifest: Manifest, note: Note): Registration[] {
  const spec = partOf(manifest, serviceEntry, note);
  const ports = overTcp(spec.ports, manifest, note).map((entry) => ({
    ...entry,
    name: entry.name || undefined,
    protocol: entry.protocol || undefined,
  }));
  const written = spec.endpoints ?? [];
  const skipped = (spec.ports ?? []).filter(isNotTcp).map(({ name }) => name);
  const kept = (own: Record<string, number> = {}): Record<string, number> =>
    Object.fromEntries(Object.entries(own).filter(([name]) => !skipped.includes(name)));
  const listed = reachable(
    written,
    (entry) => entry.address.startsWith(UNIX_SOCKET),
    'Unix sockets',
    manifest,
    note,
  ).map((endpoint) => ({ ...endpoint, ports: kept(endpoint.ports), weight: endpoint.weight || undefined }));
  return spec.hosts.map((pattern) => {
    const name = resolveHost(pattern, manifest.namespace);
    const endpoints = written.length > 0 || spec.resolution === 'STATIC' ? listed : ownEndpoint(name, ports);
    return { manifest, host: name, ports, endpoints };
  });
}

/** Istio's rule: `appProtocol`, or else a port's name up to its first hyphen. */
function declaredProtocol(appProtocol: string | undefined, name = ''): string | undefined {
  if (appProtocol === 'kubernetes.io/h2c') return 'HTTP2';
  const declared = /^(grpc-web|[^-]*)/i.exec(appProtocol || name)?.[0] ?? '';
  return protocolOf(declared) && declared.toUpperCase();
}

export function registerKubernetesService(manifest: Manifest, note: Note): Registration[] {
  const spec = partOf(manifest, kubernetesService, note);
  const name = resolveHost(manifest.name, manifest.namespace);
  const external = spec.type === 'ExternalName' ? spec.externalName : undefined;
  const ports = overTcp(spec.ports, manifest, note).map((entry) => ({
    number: entry.port,
    name: entry.name || undefined,
    targetPort: typeof entry.targetPort === 'number' && !external ? entry.targetPort : undefined,
    protocol: declaredProtocol(entry.appProtocol, entry.name),
  }));
  // The name of a headless Service resolves to its pods, with no proxy in between to change the port.
  const pods = spec.clusterIP === 'None' ? ownEndpoint(name, ports) : undefined;
  return [{ manifest, host: name, ports, endpoints: external ? [{ address: external }] : pods }];
}
