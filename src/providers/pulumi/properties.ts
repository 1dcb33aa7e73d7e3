import type { Path } from '../../model/problem';
import { isRecord } from '../../model/schema';
import { valueAt } from '../../model/walk';
import { type Attributes, isUnknown, UNKNOWN } from '../attributes/values';
import { escapeKey, unescapeKey } from './names';
import type { Struct, Value } from './protocol';

/** Pulumi's properties as plain data, with the places of those that are secret. */
export interface Properties {
  readonly values: Attributes;
  readonly secrets: readonly Path[];
}

const SIGNATURE = '4dabf18193072939515e22adb298388d';
const SECRET = '1b47061264138c4ac30d75fd1eb44270';
const UNKNOWN_STRING = '04da6b54-80e4-46f7-96ec-b56ff0331ba9';

/** An unknown value is a fixed string, one for each type. */
const UNKNOWNS = new Set([
  UNKNOWN_STRING,
  '1c4a061d-8072-4f0a-a4cb-0ff528b18fe7',
  '3eeb2bf0-c639-47a8-9e75-3b44932eb421',
  '6a19a0b0-7e62-4c92-b797-7f8e31da9cc2',
  'dd056dcd-154b-4c76-9bd3-c8f88648b5ff',
]);

export function fromStruct(struct: Struct | null): Properties {
  const secrets: Path[] = [];
  const read = (value: Value, path: Path): unknown => {
    if (value.list) return value.list.values.map((element, index) => read(element, [...path, index]));
    if (!value.struct) {
      if (value.kind === 'text' && UNKNOWNS.has(value.text ?? '')) return UNKNOWN;
      return value.kind === undefined || value.kind === 'none' ? null : value[value.kind];
    }
    const { entries } = value.struct;
    if (entries.some((entry) => entry.key === SIGNATURE && entry.value.text === SECRET)) {
      secrets.push(path);
      return read(entries.find(({ key }) => key === 'value')?.value ?? {}, path);
    }
    const fields = entries.map(({ key, value: inner }) => [unescapeKey(key), read(inner, [...path, unescapeKey(key)])]);
    return Object.fromEntries(fields.filter(([, inner]) => inner !== null));
  };
  return { values: read({ struct: struct ?? { entries: [] } }, []) as Attributes, secrets };
}

export function toStruct({ values, secrets }: Properties): Struct {
  const places = new Set(secrets.map((path) => JSON.stringify(path)));
  const struct = (record: Attributes, path: Path): Struct => ({
    entries: Object.entries(record)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => ({ key: escapeKey(key), value: write(value, [...path, key]) })),
  });
  const plain = (value: unknown, path: Path): Value => {
    if (Array.isArray(value)) return { list: { values: value.map((inner, index) => write(inner, [...path, index])) } };
    if (isRecord(value)) return { struct: struct(value, path) };
    if (isUnknown(value)) return { text: UNKNOWN_STRING };
    if (typeof value === 'string') return { text: value };
    if (typeof value === 'number') return { number: value };
    return typeof value === 'boolean' ? { flag: value } : { none: 0 };
  };
  const write = (value: unknown, path: Path): Value => {
    if (places.size === 0 || !places.has(JSON.stringify(path))) return plain(value, path);
    const signature = { key: SIGNATURE, value: { text: SECRET } };
    return { struct: { entries: [signature, { key: 'value', value: plain(value, path) }] } };
  };
  return struct(values, []);
}

/** Each string within a value, with its place. */
export function stringsIn(value: unknown, path: Path = []): [text: string, path: Path][] {
  if (typeof value === 'string') return [[value, path]];
  if (Array.isArray(value)) return value.flatMap((inner, index) => stringsIn(inner, [...path, index]));
  return isRecord(value) ? Object.entries(value).flatMap(([key, inner]) => stringsIn(inner, [...path, key])) : [];
}

export function secretStrings({ values, secrets }: Properties): Set<string> {
  return new Set(secrets.flatMap((path) => stringsIn(valueAt(values, path))).map(([text]) => text));
}

export function isSecretAt({ secrets }: Properties, path: Path): boolean {
  return secrets.some((secret) => secret.every((step, depth) => step === path[depth]));
}
