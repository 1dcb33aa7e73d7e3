import { z } from 'zod';
import { parseHostPattern } from '../host';
import { patterned } from '../scalars';
import { checked, noted } from '../schema';

/** The reserved gateway name that stands for the edge's default listeners. */
export const MESH = 'mesh';

export const CLUSTER_DOMAIN = 'svc.cluster.local';

const NAME = '[A-Za-z0-9][\\w.-]{0,252}';
export const NAMESPACE = new RegExp(`^${NAME}$`);

export const namespaceName = patterned(NAMESPACE, {
  message: 'This is not a namespace.',
  remedy: 'Use letters, digits and hyphens, starting with a letter or a digit.',
});

export const gatewayName = patterned(new RegExp(`^((\\.|${NAME})/)?${NAME}$`), {
  message: 'This is not the name of a gateway.',
  remedy: "Write 'name', 'namespace/name' or 'mesh'.",
});

const labelName = patterned(/^([a-z0-9][a-z0-9.-]*\/)?[a-z0-9]([\w.-]*[a-z0-9])?$/i, {
  message: 'This is not the name of a label.',
  remedy: "Write it as 'version' or 'app.kubernetes.io/name'.",
});

export const labels = z.record(labelName, z.string());

export type Labels = Readonly<Record<string, string>>;

export function hasLabels(actual: Labels, wanted: Labels = {}): boolean {
  return Object.entries(wanted).every(([name, value]) => Object.hasOwn(actual, name) && actual[name] === value);
}

/** `namespace/name` or `mesh`, from any way to write it. `name.namespace.svc.cluster.local` is Istio's older one. */
export function resolveGateway(written: string, namespace: string): string {
  if (written === MESH) return MESH;
  if (written.includes('/')) return written.replace(/^\.\//, `${namespace}/`);
  const [name, qualifier = namespace] = written.split('.');
  return `${qualifier}/${name}`;
}

/** As `parseHostPattern`, but Istio's wildcard may also stand for the start of a label: `*-api.example.com`. */
export function parseRoutedHost(written: string): string | undefined {
  const partial = /^\*[\w-][!-~]*$/.test(written);
  return partial ? parseHostPattern(`x${written.slice(1)}`)?.replace('x', '*') : parseHostPattern(written);
}

/** The canonical form of a host that has passed validation. */
export function routedHostOf(written: string): string {
  return parseRoutedHost(written) ?? written;
}

export const routedHost = noted(
  checked(z.string(), (value) =>
    parseRoutedHost(value)
      ? undefined
      : {
          message: 'This is not a host.',
          remedy: "Write 'a.example.com', '*.example.com' or '*', with no scheme or port.",
        },
  ),
  { format: 'host' },
);

/** Whether a host in canonical form is a Kubernetes service's name without its namespace. */
function isShortName(host: string): boolean {
  return /^[\w-]+$/.test(host) && host !== 'localhost';
}

/** The canonical form of a host, a short name completed with the namespace of the object that uses it. */
export function resolveHost(written: string, namespace: string): string {
  const host = routedHostOf(written);
  return isShortName(host) ? `${host}.${namespace.toLowerCase()}.${CLUSTER_DOMAIN}` : host;
}

/** Whether every host that fits `inner` fits `outer`. Both are canonical. */
export function coversHost(outer: string, inner: string): boolean {
  return outer === inner || (outer.startsWith('*') && inner.endsWith(outer.slice(1)));
}

/** The pattern of the hosts that fit both, if any do. */
export function sharedHost(a: string, b: string): string | undefined {
  if (coversHost(a, b)) return b;
  return coversHost(b, a) ? a : undefined;
}

/** Whether `exportTo`, written in the namespace `home`, lets `viewer` see its object. */
export function isExported(exportTo: readonly string[] | undefined, home: string, viewer: string): boolean {
  return !exportTo?.length || exportTo.some((entry) => entry === '*' || (entry === '.' ? home : entry) === viewer);
}

export const destinationHost = checked(z.string(), (value) =>
  parseHostPattern(value) && value.trim() !== '*'
    ? undefined
    : {
        message: 'This is not the host of a destination.',
        remedy: 'Write the name of a Service, a DNS name or an IP address; a port goes in port.number.',
      },
);
