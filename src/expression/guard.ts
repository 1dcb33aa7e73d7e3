import { isVerbatim, isVerbatimRegex } from './compile/text-test';
import { findList } from './lists';
import type { Comparison, Expression, Lists } from './tree';
import { wildcardParts } from './wildcard';

/** Something that every request which meets a condition has: one of these hosts, paths, path prefixes or extensions. */
export interface Guard {
  readonly by: 'host' | 'path' | 'prefix' | 'extension';
  readonly values: readonly string[];
}

const INDEXED: ReadonlyMap<string, Guard['by']> = new Map([
  ['http.host', 'host'],
  ['http.request.uri.path', 'path'],
  ['http.request.uri.path.extension', 'extension'],
] as const);

// Rules are indexed within a site, where a host sets few requests apart.
const MOST_SELECTIVE_FIRST: readonly Guard['by'][] = ['path', 'prefix', 'extension', 'host'];

/** An index holds a rule once for each value, which is not worth it for a long list. */
const MOST_VALUES = 1000;
const IN_URL = { encoded: true };

function indexedAs(subject: Expression | undefined): Guard['by'] | undefined {
  return subject?.kind === 'field' ? INDEXED.get(subject.name) : undefined;
}

function oneOf(subject: Expression, entries: readonly (string | number)[] | undefined): Guard | undefined {
  const by = indexedAs(subject);
  if (!by || !entries || entries.length > MOST_VALUES) return undefined;
  const values = entries.map((entry) => (by === 'host' ? String(entry).toLowerCase() : String(entry)));
  return entries.every((entry) => isVerbatim(String(entry), IN_URL)) ? { by, values: [...new Set(values)] } : undefined;
}

function underPrefix(subject: Expression | undefined, prefix: string): Guard | undefined {
  const narrows = indexedAs(subject) === 'path' && prefix.length > 1 && isVerbatim(prefix, IN_URL);
  return narrows ? { by: 'prefix', values: [prefix] } : undefined;
}

/** The plain text after a leading `^`, less a last character that a quantifier makes optional. */
function regexPrefix(pattern: string): string {
  if (pattern.includes('|') || !isVerbatimRegex(pattern, IN_URL)) return '';
  const [, plain = '', rest] = /^\^([\w/-]*)([*?{]|\\[QE]|\(\?[\w-]*\))?/.exec(pattern) ?? [];
  return rest ? plain.slice(0, -1) : plain;
}

function comparisonGuard({ left, operator, right }: Comparison): Guard | undefined {
  if (right.kind !== 'string') return undefined;
  if (operator === 'eq') return oneOf(left, [right.value]);
  if (operator === 'matches') return underPrefix(left, regexPrefix(right.value));
  if (operator !== 'strict wildcard' || !isVerbatim(right.value, IN_URL)) return undefined;
  return underPrefix(left, wildcardParts(right.value)[0] ?? '');
}

function either(guards: readonly (Guard | undefined)[]): Guard | undefined {
  const kinds = new Set(guards.map((guard) => guard?.by));
  // A path is a prefix of itself.
  if (kinds.has('prefix')) kinds.delete('path');
  const [by] = kinds;
  if (!by || kinds.size > 1) return undefined;
  return { by, values: [...new Set(guards.flatMap((guard) => guard?.values ?? []))] };
}

function bySelectivity(a: Guard, b: Guard): number {
  const shortest = ({ values }: Guard): number => Math.min(...values.map((value) => value.length));
  return (
    MOST_SELECTIVE_FIRST.indexOf(a.by) - MOST_SELECTIVE_FIRST.indexOf(b.by) ||
    (a.by === 'prefix' ? shortest(b) - shortest(a) : a.values.length - b.values.length)
  );
}

/** A necessary condition that an index can look up, with exact case. */
export function guardOf(tree: Expression, lists: Lists): Guard | undefined {
  switch (tree.kind) {
    case 'compare':
      return comparisonGuard(tree);
    case 'in':
      return oneOf(
        tree.subject,
        tree.members.flatMap((member) => (member.kind === 'string' ? [member.value] : [])),
      );
    case 'in-list':
      return oneOf(tree.subject, findList(lists, tree.list));
    case 'call': {
      const [subject, prefix] = tree.args;
      return tree.name === 'starts_with' && prefix?.kind === 'string' ? underPrefix(subject, prefix.value) : undefined;
    }
    case 'and':
      return tree.operands.flatMap((operand) => guardOf(operand, lists) ?? []).sort(bySelectivity)[0];
    case 'or':
    case 'xor':
      return either(tree.operands.map((operand) => guardOf(operand, lists)));
    default:
      return undefined;
  }
}

/** Whether the guard of a condition says all that the condition does, so that what an index finds needs no test. */
export function isOnlyGuard(tree: Expression, lists: Lists): boolean {
  const by = guardOf(tree, lists)?.by;
  if (!by) return false;
  if (tree.kind === 'or')
    return tree.operands.every((one) => guardOf(one, lists)?.by === by && isOnlyGuard(one, lists));
  return tree.kind === 'compare' ? tree.operator === 'eq' : ['in', 'in-list', 'call'].includes(tree.kind);
}
