import { parseCondition, print } from '../../expression';
import { type Shape, shapeBelow } from '../shape';
import { camelCase, isNull, type MapNode, type Node, type ScalarNode } from './node';
import { formatPosition, mistakeAt } from './source';
import { scalarValue, untypedValue } from './spelling';
import { MAX_DEPTH } from './syntax';

/**
 * What has Istio's schema is read as protobuf reads JSON: a field may be in snake_case, and one with no value is not set.
 * Its hosts keep their spelling, so that they go back to a mesh as they came.
 */
type Dialect = 'config' | 'istio';

function freeValue(node: Node, read: (scalar: ScalarNode, key: string) => unknown, key = '', depth = 0): unknown {
  if (depth > MAX_DEPTH) {
    throw mistakeAt(node, { message: `Aliases nest this more than ${MAX_DEPTH} levels deep.`, remedy: 'Flatten it.' });
  }
  if (node.type === 'scalar') return read(node, key);
  if (node.type === 'list') return node.items.map((item) => freeValue(item, read, key, depth + 1));
  return Object.fromEntries(
    Array.from(node.entries, ([name, entry]) => [name, freeValue(entry, read, name, depth + 1)]),
  );
}

/** The value of a node that no schema describes. */
export function plainValue(node: Node): unknown {
  return freeValue(node, untypedValue);
}

/** All that an Alibaba condition compares is text, whatever it looks like. */
function alibabaScalar(scalar: ScalarNode, key: string): unknown {
  return scalarValue(scalar, { type: /^(negate|caseSensitive)$/i.test(key) ? 'boolean' : 'string' });
}

/** A condition that does not parse stays JSON, for validation to say why. */
function alibabaText(node: MapNode): string {
  const json = JSON.stringify(freeValue(node, alibabaScalar));
  const { tree } = parseCondition(json, { phase: 'request' });
  return tree ? print(tree) : json;
}

/** A bare `when:` is more likely a slip than a wish to match every request, so a scalar must say `null`. */
function isUnset(node: Node, field: Shape, dialect: Dialect): boolean {
  if (node.type !== 'scalar' || !isNull(node)) return false;
  return dialect === 'istio' || node.text !== '' || ['list', 'map', 'object'].includes(field.type);
}

function tidyFields(node: MapNode, shape: Shape, dialect: Dialect): Record<string, unknown> {
  const fields: [string, unknown][] = [];
  for (const [key, entry] of node.entries) {
    const name = dialect === 'istio' && shapeBelow(shape, camelCase(key)) ? camelCase(key) : key;
    const twin = name !== key && node.entries.get(name);
    if (twin) {
      const message = `Duplicate key: ${key} is the same field as ${name}, at ${formatPosition(twin)}.`;
      throw mistakeAt(entry, { message, remedy: 'Keep one of them.' });
    }
    const field = shapeBelow(shape, name);
    if (!field) fields.push([name, plainValue(entry)]);
    else if (!isUnset(entry, field, dialect)) fields.push([name, tidy(entry, field, dialect)]);
  }
  return Object.fromEntries(fields);
}

/**
 * The value of a node as its schema wants it, so that an untidy file gives the same config as a clean one.
 * What does not fit the schema is kept, for validation to refuse.
 */
export function tidy(node: Node, shape: Shape, dialect: Dialect): unknown {
  if (node.type === 'scalar') {
    const keepsSpelling = dialect === 'istio' && shape.format === 'host' && /^[!-~]+$/.test(node.text);
    return scalarValue(node, keepsSpelling ? { type: 'string' } : shape);
  }
  if (node.type === 'map' && shape.format === 'condition') return alibabaText(node);
  for (const option of shape.type === 'union' ? shape.options : [shape]) {
    if (node.type === 'list' && option.type === 'list') {
      return node.items.map((item) => tidy(item, option.element, dialect));
    }
    if (node.type === 'map' && option.type === 'map') {
      return Object.fromEntries(
        Array.from(node.entries, ([key, entry]) => [key, tidy(entry, option.element, dialect)]),
      );
    }
    if (node.type === 'map' && option.type === 'object') return tidyFields(node, option, dialect);
  }
  return plainValue(node);
}
