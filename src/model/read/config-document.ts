import { ALL_KINDS, KINDS } from '../config';
import { shapeOf } from '../shape';
import type { Definition } from './draft';
import { isNull, type MapNode, type Node, nearestNode } from './node';
import { mistakeAt } from './source';
import { scalarValue } from './spelling';
import { plainValue, tidy } from './tidy';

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
