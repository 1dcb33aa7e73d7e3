import { decode, ExtData, encode } from '@msgpack/msgpack';
import { isRecord } from '../../model/schema';
import { type Attributes, isUnknown, mapValues, UNKNOWN } from '../attributes/values';
import type { Value } from './protocol';
import type { AttributeSchemas, ValueType } from './schema';

// Terraform's values in MessagePack. Its objects have every attribute, null if unset; here those are left out.

/** An unknown value is an extension: 0, or 12 when something is known about it. */
const PLAIN_UNKNOWN = new ExtData(0, new Uint8Array(1));

/** The decoder refuses the key `__proto__`, so it is read as this, which no UTF-8 decodes to. */
const PROTO_STAND_IN = '\ud800';

const keyDecoder = {
  canBeCached: (): boolean => true,
  decode(bytes: Uint8Array, start: number, length: number): string {
    const key = (bytes as Buffer).toString('utf8', start, start + length);
    return key === '__proto__' ? PROTO_STAND_IN : key;
  },
};

function restored(value: unknown): unknown {
  if (value instanceof ExtData) return UNKNOWN;
  if (Array.isArray(value)) return value.map(restored);
  if (!isRecord(value)) return value;
  for (const key in value) if (typeof value[key] === 'object' && value[key]) value[key] = restored(value[key]);
  if (!(PROTO_STAND_IN in value)) return value;
  const { [PROTO_STAND_IN]: proto, ...others } = value;
  return { ...others, ['__proto__']: proto };
}

/** For a scalar, and for whatever stands in the place of a collection or an object. */
type Leaf = (value: unknown, type?: ValueType) => unknown;

function mapCollection(value: unknown, leaf: Leaf, change: (element: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map(change);
  return isRecord(value) ? mapValues(value, change) : leaf(value);
}

function mapTyped(type: ValueType, value: unknown, leaf: Leaf): unknown {
  if (typeof type === 'string') return leaf(value, type);
  return mapCollection(value, leaf, (element) => mapTyped(type[1], element, leaf));
}

/** Rebuilds an object with the schema's attributes only. Those that are not set become `unset`, or are left out. */
function conform(schemas: AttributeSchemas, object: unknown, leaf: Leaf, unset?: null): unknown {
  if (!isRecord(object)) return leaf(object);
  const result: Record<string, unknown> = {};
  for (const name in schemas) {
    const value = object[name] ?? undefined;
    const { type = 'string', nested_type: nested } = schemas[name] ?? {};
    if (value === undefined) {
      if (unset === null) result[name] = null;
    } else if (nested) {
      const inner = (element: unknown): unknown => conform(nested.attributes, element, leaf, unset);
      result[name] = nested.nesting_mode === 'single' ? inner(value) : mapCollection(value, leaf, inner);
    } else {
      result[name] = mapTyped(type, value, leaf);
    }
  }
  return result;
}

/** Its numbers are exactly as Terraform sent them, which is how a plan must give them back. Undefined for null. */
export function unpack(schemas: AttributeSchemas, value: Value | null): Attributes | undefined {
  if (!value?.msgpack.length) return undefined;
  const decoded = restored(decode(Buffer.from(value.msgpack), { keyDecoder }));
  return (conform(schemas, decoded, (same) => same) ?? undefined) as Attributes;
}

export function pack(schemas: AttributeSchemas, attributes: Attributes | undefined): Value {
  const leaf: Leaf = (value) => (isUnknown(value) ? PLAIN_UNKNOWN : value);
  return { msgpack: encode(conform(schemas, attributes ?? null, leaf, null)) };
}

/** Terraform sends a number that no double holds exactly, such as 0.1, as a string. */
export function withNumbers(schemas: AttributeSchemas, attributes: Attributes): Attributes {
  const leaf: Leaf = (value, type) => (type === 'number' && typeof value === 'string' ? Number(value) : value);
  return conform(schemas, attributes, leaf) as Attributes;
}

/** A fraction goes as a string, from which Terraform reads the same number as from the user's own text. */
export function withExactNumbers(schemas: AttributeSchemas, attributes: Attributes): Attributes {
  const leaf: Leaf = (value) => (typeof value === 'number' && !Number.isInteger(value) ? String(value) : value);
  return conform(schemas, attributes, leaf) as Attributes;
}
