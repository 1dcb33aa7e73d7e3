import { ALL_KINDS, canonicalKey, KINDS, type Kind } from '../config';
import { formatPath, type Path, UserError } from '../problem';
import { shapeOf } from '../shape';
import { isNull, type MapNode, type Node, nearestNode } from './node';
import { formatPosition, mistakeAt, type Position } from './source';
import { scalarValue } from './spelling';
import { plainValue, tidy } from './tidy';

/** Something that a file says about a config, not yet validated. */
export interface Definition {
  /** A resource's kind and key, or the one key of anything else at the top. */
  readonly path: readonly [kind: Kind, key: string] | readonly [key: string];
  readonly value: unknown;
  /** Where a part of the value is written. */
  locate(within: Path): Position;
}

/** A config put together from files, not yet validated. */
export interface Draft {
  readonly input: unknown;
  /** `edge.yaml:12:7: sites.shop.hosts[0]` */
  place(path: Path): string;
}

/** Keys at the top that are not the config's: an editor's schema, and a place for anchors as Compose files have. */
const SPARE_KEY = /^(\$schema$|x-)/;

function definitionAt(node: Node, path: Definition['path'], value: unknown): Definition {
  return { path, value, locate: (within) => nearestNode(node, within) };
}

export function configDefinitions(document: MapNode): Definition[] {
  return [...document.entries].flatMap(([name, node]): Definition[] => {
    const kind = ALL_KINDS.find((candidate) => candidate === name);
    if (SPARE_KEY.test(name) || (kind && isNull(node))) return [];
    if (name === 'version' && node.type === 'scalar') {
      const version = scalarValue(node, { type: 'integer' });
      return version === 1 ? [] : [definitionAt(node, [name], version)];
    }
    if (!kind) return [definitionAt(node, [name], plainValue(node))];
    if (node.type !== 'map') {
      throw mistakeAt(node, { message: `${kind} is not a map.`, remedy: 'Write each one under its name, as a key.' });
    }
    const shape = shapeOf(KINDS[kind].schema);
    const dialect = kind === 'virtualServices' || kind === 'gateways' ? 'istio' : 'config';
    return Array.from(node.entries, ([key, entry]) => definitionAt(entry, [kind, key], tidy(entry, shape, dialect)));
  });
}

function identityOf([top, key]: Path): string {
  return key === undefined ? String(top) : `${top}\n${canonicalKey(String(key))}`;
}

function definedTwice(kind: Kind, key: string, first: Definition, second: Definition): string {
  const [here, there] = [second, first].map((definition) => formatPosition(definition.locate([])));
  return `${here}: ${KINDS[kind].title} ${JSON.stringify(key)} is defined twice. The other is at ${there}. Keep one of them.`;
}

/** One config from all definitions. Their order does not matter: none overrides another. */
export function draftOf(definitions: readonly Definition[]): Draft {
  const known = new Map<string, Definition>();
  const top = new Map<string, unknown>([['version', 1]]);
  const kinds = new Map<Kind, Map<string, unknown>>();
  const clashes: string[] = [];
  for (const definition of definitions) {
    const { path, value } = definition;
    const first = known.get(identityOf(path));
    known.set(identityOf(path), definition);
    if (path.length === 1) top.set(path[0], value);
    else if (first) clashes.push(definedTwice(...path, first, definition));
    else kinds.set(path[0], (kinds.get(path[0]) ?? new Map()).set(path[1], value));
  }
  if (clashes.length > 0) throw new UserError(clashes.join('\n'));
  for (const [kind, resources] of kinds) top.set(kind, Object.fromEntries(resources));
  return {
    input: Object.fromEntries(top),
    place(path: Path): string {
      const definition = known.get(identityOf(path)) ?? known.get(identityOf(path.slice(0, 1)));
      const position = definition?.locate(path.slice(definition.path.length));
      return position ? `${formatPosition(position)}: ${formatPath(path)}` : formatPath(path);
    },
  };
}
