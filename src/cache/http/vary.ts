import type { Fields } from '../../engine/http/fields';

/** Lists in which neither case, blanks nor order has a meaning. */
const UNORDERED = new Set(['accept-charset', 'accept-encoding', 'accept-language']);
const MOST_REMEMBERED = 1000;
const LONGEST_REMEMBERED = 200;

/** Clients send few different values, and a hit should not parse them again. */
const remembered = new Map<string, string>();

function sorted(value: string): string {
  let normal = remembered.get(value);
  if (normal === undefined) {
    normal = value.toLowerCase().replace(/[ \t]/g, '').split(',').filter(Boolean).sort().join();
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    if (value.length <= LONGEST_REMEMBERED) remembered.set(value, normal);
  }
  return normal;
}

/** RFC 9111, 4.1. Within quotes, a blank beside a comma may matter. */
function normalised(name: string, value: string): string {
  if (UNORDERED.has(name)) return sorted(value);
  return value.includes(',') && !value.includes('"') ? value.replace(/(?<![ \t])[ \t]*,[ \t]*/g, ',') : value;
}

/**
 * The key of the variant that a request selects. An absent header differs from an empty one. In the shared key (see
 * `variant-keys.ts`), a request with no Accept-Encoding counts as one for `identity`, since a plain response suits both.
 */
export function variantKey(
  identity: string,
  names: readonly string[],
  request: { header(name: string): string | undefined },
  which: 'shared' | 'own' = 'shared',
): string {
  let key = identity;
  for (const name of names) {
    const value = request.header(name) ?? (name === 'accept-encoding' && which === 'shared' ? 'identity' : undefined);
    key += value === undefined ? `\nvary ${name}` : `\nvary ${name}:${normalised(name, value)}`;
  }
  return key;
}

export function varyNames(fields: Fields): string[] {
  return fields.has('vary') ? [...new Set(fields.tokens('vary'))].sort() : [];
}
