import { addTo } from '../../model/multimap';
import type { Steps } from '../../steps';

const ROOT = 0;
const NO_VALUE = -1;

function byCharacterAt(depth: number, prefixes: readonly string[]): Map<number, string[]> {
  const groups = new Map<number, string[]>();
  for (const prefix of prefixes) {
    if (prefix.length === depth) continue;
    const code = prefix.charCodeAt(depth);
    addTo(groups, code, prefix);
  }
  return groups;
}

/** Values by a text, or by its prefixes. */
export class Trie<T> {
  private constructor(
    /**
     * Each node is the place of its value, its number of edges, and a character and a node for each of those. They lie
     * depth first, so the end of a walk, which is the part that is not in the processor's cache, stays in one place.
     */
    private readonly cells: Int32Array,
    private readonly values: readonly T[],
  ) {}

  static *of<T>(byPrefix: ReadonlyMap<string, T>): Steps<Trie<T>> {
    const values: T[] = [];
    const cells: number[] = [];
    const pending = [{ prefixes: [...byPrefix.keys()], depth: 0, link: ROOT }];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const { prefixes, depth, link } = node;
      if (link !== ROOT) cells[link] = cells.length;
      const own = prefixes.find(({ length }) => length === depth);
      const edges = byCharacterAt(depth, prefixes);
      cells.push(own === undefined ? NO_VALUE : values.push(byPrefix.get(own) as T) - 1, edges.size);
      for (const [code, below] of edges) {
        pending.push({ prefixes: below, depth: depth + 1, link: cells.push(code, ROOT) - 1 });
      }
      if (prefixes.length > 1) yield;
    }
    return new Trie(Int32Array.from(cells), values);
  }

  get(text: string): T | undefined {
    let node = ROOT;
    for (let depth = 0; depth < text.length; depth++) {
      node = this.follow(node, text.charCodeAt(depth));
      if (node === ROOT) return undefined;
    }
    const place = this.cells[node] as number;
    return place === NO_VALUE ? undefined : this.values[place];
  }

  /** Combines `first` with the value of each prefix of `text`, from the shortest on. */
  reduce<Sum>(text: string, first: Sum, combine: (sum: Sum, value: T) => Sum): Sum {
    let sum = first;
    let node = ROOT;
    for (let depth = 0; ; depth++) {
      const place = this.cells[node] as number;
      if (place !== NO_VALUE) sum = combine(sum, this.values[place] as T);
      node = depth < text.length ? this.follow(node, text.charCodeAt(depth)) : ROOT;
      if (node === ROOT) return sum;
    }
  }

  /** No edge leads to the root, so that stands for none. */
  private follow(node: number, code: number): number {
    const { cells } = this;
    const end = node + 2 + 2 * (cells[node + 1] as number);
    for (let edge = node + 2; edge < end; edge += 2) if (cells[edge] === code) return cells[edge + 1] as number;
    return ROOT;
  }
}
