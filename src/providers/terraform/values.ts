import { decode, ExtData, encode } from '@msgpack/msgpack';
import { isRecord } from '../../model/schema';
import { type Attributes, isUnknown, mapValues, member, UNKNOWN } from '../attributes/values';
import type { Value } from './protocol';
import type { AttributeSchema, AttributeSchemas, ValueType } from './schema';

// Terraform's values in MessagePack. Its objects have every attribute, null if unset; here those are left out.

/** An unknown value is an extension: 0, or 12 when something is known about it. */
const PLAIN_UNKNOWN = new ExtData(0, new Uint8Array(1));

/** The decoder refuses the key `__proto__`, so every key is read with a mark before it. */
const keyDecoder = {
  canBeCached: (): boolean => true,
  decode: (bytes: Uint8Array, start: number, length: number): string =>
    `.${Buffer.from(bytes.buffer, bytes.byteOffset + start, length).toString()}`,
};

function unmarked(value: unknown): unknown {
  if (value instanceof ExtData) return UNKNOWN;
  if (Array.isArray(value)) return value.map(unmarked);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key.slice(1), unmarked(inner)]));
}

/** A value exactly as Terraform sent it, which is how a plan must give it back. Undefined for null. */
export function unpack(value: Value | null): Attributes | undefined {
  return value?.msgpack.length
    ? ((unmarked(decode(value.msgpack, { keyDecoder })) as Attributes) ?? undefined)
    : undefined;
}

type Visit = (value: unknown, type: 'string' | 'number' | 'bool') => unknown;

function mapCollection(value: unknown, change: (element: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map(change);
  return isRecord(value) ? mapValues(value, change) : value;
}

function mapTyped(type: ValueType, value: unknown, visit: Visit): unknown {
  return typeof type === 'string'
    ? visit(value, type)
    : mapCollection(value, (element) => mapTyped(type[1], element, visit));
}

/** Rebuilds an object with exactly the schema's attributes, and each scalar passed through `visit`. */
function conform(schemas: AttributeSchemas, object: unknown, visit: Visit): unknown {
  if (!isRecord(object)) return object;
  return mapValues(schemas, ({ type = 'string', nested_type: nested }: AttributeSchema, name) => {
    const value = member(object, name) ?? null;
    if (!nested) return mapTyped(type, value, visit);
    const inner = (element: unknown): unknown => conform(nested.attributes, element, visit);
    return nested.nesting_mode === 'single' ? inner(value) : mapCollection(value, inner);
  });
}

/** Terraform sends a number that no double holds exactly, such as 0.1, as a string. */
export function withNumbers(schemas: AttributeSchemas, attributes: Attributes): Attributes {
  const visit: Visit = (value, type) => (type === 'number' && typeof value === 'string' ? Number(value) : value);
  return conform(schemas, attributes, visit) as Attributes;
}

/** A fraction goes as a string, from which Terraform reads the same number as from the user's own text. */
export function withExactNumbers(schemas: AttributeSchemas, attributes: Attributes): Attributes {
  const visit: Visit = (value) => (typeof value === 'number' && !Number.isInteger(value) ? String(value) : value);
  return conform(schemas, attributes, visit) as Attributes;
}

function withExtensions(value: unknown): unknown {
  return isUnknown(value) ? PLAIN_UNKNOWN : mapCollection(value, withExtensions);
}

export function pack(schemas: AttributeSchemas, attributes: Attributes | undefined): Value {
  return { msgpack: encode(withExtensions(conform(schemas, attributes ?? null, (value) => value))) };
}
