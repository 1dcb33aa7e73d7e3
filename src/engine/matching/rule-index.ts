import type { Facts, Guard } from '../../expression';
import { addTo } from '../../model/multimap';
import type { Steps } from '../../steps';
import { Trie } from './trie';

interface Ordered {
  /** The rule's position in its list. */
  readonly order: number;
  readonly guard: Guard | undefined;
}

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
  private constructor(
    private readonly unguarded: readonly R[],
    private readonly byHost: ReadonlyMap<string, R[]> | undefined,
    private readonly byPath: ReadonlyMap<string, R[]> | undefined,
    private readonly byExtension: Trie<R[]> | undefined,
    private readonly byPrefix: Trie<R[]> | undefined,
  ) {}

  static *of<R extends Ordered>(rules: readonly R[]): Steps<RuleIndex<R>> {
    const unguarded: R[] = [];
    const tables: Partial<Record<Guard['by'], Map<string, R[]>>> = {};
    for (const rule of rules) {
      const { guard } = rule;
      if (!guard) {
        unguarded.push(rule);
        continue;
      }
      const table = tables[guard.by] ?? new Map<string, R[]>();
      tables[guard.by] = table;
      for (const value of new Set(guard.values)) addTo(table, value, rule);
      yield;
    }
    const byExtension = tables.extension && (yield* Trie.of(tables.extension));
    const byPrefix = tables.prefix && (yield* Trie.of(tables.prefix));
    return new RuleIndex(unguarded, tables.host, tables.path, byExtension, byPrefix);
  }

  /** In order: the rules whose guard the request passes, and those that have none. */
  candidates(request: Facts): readonly R[] {
    let found: readonly R[] = this.unguarded;
    found = merge(found, this.byHost?.get(request.host));
    found = merge(found, this.byPath?.get(request.path));
    found = merge(found, this.byExtension?.get(request.extension));
    return this.byPrefix?.reduce(request.path, found, merge) ?? found;
  }
}
