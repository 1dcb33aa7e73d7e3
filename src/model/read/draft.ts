import { isDeepStrictEqual } from 'node:util';
import { canonicalKey, KINDS, type Kind } from '../config';
import { formatPath, type Path, UserError } from '../problem';
import { isRecord } from '../schema';
import { formatPosition, type Position } from './source';

/** Something that a file says about a config, not yet validated. */
export interface Definition {
  /** A resource's kind and key, or the one key of anything else at the top. */
  readonly path: readonly [kind: Kind, key: string] | readonly [key: string];
  readonly value: unknown;
  /** Whether a definition of the same resource may add the fields that this one lacks. */
  readonly partial?: boolean;
  /** Where a part of the value is written. */
  locate(within: Path): Position;
}

/** A config put together from files, not yet validated. */
export interface Draft {
  readonly input: unknown;
  /** `edge.yaml:12:7: sites.shop.hosts[0]` */
  place(path: Path): string;
}

function identityOf([top, key]: Path): string {
  return key === undefined ? String(top) : `${top}\n${canonicalKey(String(key))}`;
}

/** Undefined unless one of the two is partial, and they agree on every field that both have. */
function joined(first: Definition, second: Definition): Definition | undefined {
  const [a, b] = [first.value, second.value];
  if (!(first.partial || second.partial) || !isRecord(a) || !isRecord(b)) return undefined;
  if (Object.keys(a).some((field) => Object.hasOwn(b, field) && !isDeepStrictEqual(a[field], b[field])))
    return undefined;
  return {
    path: first.path,
    value: { ...a, ...b },
    locate: (within) => (Object.hasOwn(b, within[0] ?? '') ? second : first).locate(within),
  };
}

function definedTwice(kind: Kind, key: string, first: Definition, second: Definition): string {
  const [here, there] = [second, first].map((definition) => formatPosition(definition.locate([])));
  const remedy = first.partial || second.partial ? 'Set each of its fields in one place.' : 'Keep one of them.';
  return `${here}: ${KINDS[kind].title} ${JSON.stringify(key)} is defined twice. The other is at ${there}. ${remedy}`;
}

function byIdentity(definitions: readonly Definition[]): Map<string, Definition> {
  const known = new Map<string, Definition>();
  const clashes: string[] = [];
  for (const definition of definitions) {
    const { path } = definition;
    const first = known.get(identityOf(path));
    const whole = first ? joined(first, definition) : definition;
    if (whole) known.set(identityOf(path), whole);
    else if (first && path.length === 2) clashes.push(definedTwice(...path, first, definition));
  }
  if (clashes.length > 0) throw new UserError(clashes.join('\n'));
  return known;
}

/** One config from all definitions. Their order does not matter: none overrides another. */
export function draftOf(definitions: readonly Definition[]): Draft {
  const known = byIdentity(definitions);
  const top = new Map<string, unknown>([['version', 1]]);
  const kinds = new Map<Kind, Map<string, unknown>>();
  for (const { path, value } of known.values()) {
    if (path.length === 1) top.set(path[0], value);
    else kinds.set(path[0], (kinds.get(path[0]) ?? new Map()).set(path[1], value));
  }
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
