import type { Facts, Guard } from '../expression';

interface Ordered {
  /** The rule's position in its list. */
  readonly order: number;
  readonly guard: Guard | undefined;
}

/** Prefixes and normalised paths are ASCII. */
const ALPHABET = 128;

function merge<R extends Ordered>(some: readonly R[], others: readonly R[] | undefined): readonly R[] {
  if (!others) return some;
  if (some.length === 0) return others;
  const merged: R[] = [];
  let left = 0;
  for (const rule of others) {
    while (left < some.length && (some[left] as R).order < rule.order) merged.push(some[left++] as R);
    if (some[left] !== rule) merged.push(rule);
  }
  while (left < some.length) merged.push(some[left++] as R);
  return merged;
}

/** Finds the few rules that a request could match, by what their conditions require of host, path or extension. */
export class RuleIndex<R extends Ordered> {
  private readonly unguarded: R[] = [];
  private readonly exact = {
    host: new Map<string, R[]>(),
    path: new Map<string, R[]>(),
    extension: new Map<string, R[]>(),
  };
  /** A trie of prefixes whose nodes are numbers, 0 being the root. One flat table takes the fewest trips to memory. */
  private readonly edges = new Map<number, number>();
  private readonly rulesAt: (R[] | undefined)[] = [undefined];

  constructor(rules: readonly R[]) {
    for (const rule of rules) {
      const { guard } = rule;
      if (!guard) this.unguarded.push(rule);
      else for (const value of new Set(guard.values)) this.bucket(guard.by, value).push(rule);
    }
  }

  private bucket(by: Guard['by'], value: string): R[] {
    if (by !== 'prefix') {
      const rules = this.exact[by].get(value) ?? [];
      this.exact[by].set(value, rules);
      return rules;
    }
    let node = 0;
    for (let index = 0; index < value.length; index++) {
      const edge = node * ALPHABET + value.charCodeAt(index);
      node = this.edges.get(edge) ?? this.rulesAt.push(undefined) - 1;
      this.edges.set(edge, node);
    }
    const rules = this.rulesAt[node] ?? [];
    this.rulesAt[node] = rules;
    return rules;
  }

  /** In order. It holds every rule that matches, and may hold some that do not. */
  candidates(request: Facts): readonly R[] {
    const { host, path, extension } = this.exact;
    let found: readonly R[] = this.unguarded;
    if (host.size > 0) found = merge(found, host.get(request.host));
    if (path.size > 0) found = merge(found, path.get(request.path));
    if (extension.size > 0) found = merge(found, extension.get(request.extension));
    let node: number | undefined = 0;
    for (let index = 0; node !== undefined && index <= request.path.length; index++) {
      found = merge(found, this.rulesAt[node]);
      node = this.edges.get(node * ALPHABET + request.path.charCodeAt(index));
    }
    return found;
  }
}
