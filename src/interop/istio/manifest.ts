import { nearest } from '../../expression';
import { DEFAULT_NAMESPACE } from '../../model/config';
import { unknownKey } from '../../model/issues';
import type { ProblemText } from '../../model/problem';
import { entryOf, formatPosition, type MapNode, mistakeAt, type Node, type Position, textOf } from '../../model/read';
import { isGuard, unenforced } from './guards';

export const ISTIO_GROUP = 'networking.istio.io';

const API_VERSIONS = ['v1', 'v1beta1', 'v1alpha3'].map((version) => `${ISTIO_GROUP}/${version}`);
const ISTIO_KINDS = ['VirtualService', 'Gateway', 'DestinationRule', 'ServiceEntry'] as const;
const OTHER_ISTIO_KINDS = ['EnvoyFilter', 'ProxyConfig', 'Sidecar', 'WorkloadEntry', 'WorkloadGroup'];
const ENVELOPE = ['apiVersion', 'kind', 'metadata', 'spec', 'status'];

/** A Kubernetes object of a kind that means something here. */
export interface Manifest {
  readonly kind: (typeof ISTIO_KINDS)[number] | 'Service';
  readonly namespace: string;
  readonly name: string;
  /** Where its name is written. */
  readonly position: Position;
  readonly spec: Node;
}

/** Takes a sentence for the user about something that was left out. */
export type Note = (text: string) => void;

/** Takes a warning that something which guards requests was left out. Its message starts with the place. */
export type Warn = (fault: ProblemText) => void;

export function noteAt(position: Position, text: string): string {
  return `${formatPosition(position)}: ${text}`;
}

export function titleOf({ kind, namespace, name }: Manifest): string {
  return `${kind} ${JSON.stringify(namespace === DEFAULT_NAMESPACE ? name : `${namespace}/${name}`)}`;
}

export function isManifest(document: MapNode): boolean {
  return document.entries.has('kind') || document.entries.has('apiVersion');
}

function missing(node: Node, field: string, example: string): never {
  throw mistakeAt(node, { message: `This manifest has no ${field}.`, remedy: `Add it, as in '${example}'.` });
}

/** Other groups have a Gateway, a VirtualService or a Service too, so the kind alone does not tell. */
function knownKind(object: Node, apiVersion: string, kind: string): Manifest['kind'] | undefined {
  if (apiVersion === 'v1' && kind === 'Service') return kind;
  if (!/(^|\.)istio\.io(\/|$)/.test(apiVersion) || OTHER_ISTIO_KINDS.includes(kind)) return undefined;
  const known = ISTIO_KINDS.find((candidate) => candidate === kind);
  const meant = !known && apiVersion.startsWith(ISTIO_GROUP) && nearest(kind, ISTIO_KINDS);
  if (meant) {
    throw mistakeAt(entryOf(object, 'kind') ?? object, {
      message: 'Istio has no such kind.',
      remedy: `Did you mean ${meant}?`,
    });
  }
  if (known && !API_VERSIONS.includes(apiVersion)) {
    throw mistakeAt(entryOf(object, 'apiVersion') ?? object, {
      message: `This is not a version of ${kind}.`,
      remedy: `Use one of ${API_VERSIONS.join(', ')}.`,
    });
  }
  return known;
}

/** The manifests of an object or of a list. The API server leaves the type off the items of a typed list. */
export function manifestsOf(
  object: Node,
  note: Note,
  warn: Warn,
  listed?: { apiVersion: string; kind: string },
): Manifest[] {
  if (object.type !== 'map') throw mistakeAt(object, { message: 'This is not a manifest.', remedy: 'Remove it.' });
  const written = textOf(entryOf(object, 'kind')) || listed?.kind || missing(object, 'kind', 'kind: VirtualService');
  const apiVersion = textOf(entryOf(object, 'apiVersion')) || listed?.apiVersion || '';
  if (written.endsWith('List') && object.entries.has('items')) {
    const items = entryOf(object, 'items');
    const type = { apiVersion, kind: written.slice(0, -'List'.length) };
    const members = items?.type === 'list' ? items.items : items ? [items] : [];
    return members.flatMap((item) => manifestsOf(item, note, warn, type.kind ? type : undefined));
  }
  if (!apiVersion && ISTIO_KINDS.some((kind) => kind === written)) {
    missing(object, 'apiVersion', `apiVersion: ${ISTIO_GROUP}/v1`);
  }

  const metadata = entryOf(object, 'metadata');
  const name = textOf(entryOf(metadata, 'name'));
  const kind = knownKind(object, apiVersion, written);
  if (!kind) {
    const subject = JSON.stringify([apiVersion, written, name].filter(Boolean).join(' '));
    const skipped = noteAt(object, `Skipped ${subject}`);
    if (isGuard(object, apiVersion, written)) warn(unenforced(skipped));
    else note(`${skipped}: its kind means nothing to an edge.`);
    return [];
  }
  for (const [key, entry] of object.entries) {
    if (ENVELOPE.includes(key)) continue;
    const { remedy } = unknownKey(key, ENVELOPE);
    const message = `A manifest has no key ${JSON.stringify(key)} at its top; it may belong under spec.`;
    throw mistakeAt(entry, { message, remedy });
  }
  return [
    {
      kind,
      name: name || missing(metadata ?? object, 'metadata.name', 'metadata: { name: reviews }'),
      namespace: textOf(entryOf(metadata, 'namespace')) || DEFAULT_NAMESPACE,
      position: entryOf(metadata, 'name') ?? object,
      spec: entryOf(object, 'spec') ?? missing(object, 'spec', 'spec: { … }'),
    },
  ];
}
