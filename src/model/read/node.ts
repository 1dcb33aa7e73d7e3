import type { Path } from '../problem';
import type { Position } from './source';

/** Still text: only the schema knows whether `1.10` is a number or a version. */
export interface ScalarNode extends Position {
  readonly type: 'scalar';
  readonly text: string;
  /** Written with no quotes, so that YAML would give it a type of its own. */
  readonly plain: boolean;
}

interface ListNode extends Position {
  readonly type: 'list';
  readonly items: readonly Node[];
}

export interface MapNode extends Position {
  readonly type: 'map';
  readonly entries: ReadonlyMap<string, Node>;
}

/** A part of a document, with aliases and merges resolved. The position of a map's entry is that of its key. */
export type Node = ScalarNode | ListNode | MapNode;

export function isNull(node: Node): boolean {
  return node.type === 'scalar' && node.plain && /^(|~|null|Null|NULL)$/.test(node.text);
}

export function camelCase(name: string): string {
  return name.replace(/_([a-z\d])/g, (_, letter: string) => letter.toUpperCase());
}

function childOf(node: Node, step: string | number): Node | undefined {
  if (node.type === 'scalar') return undefined;
  if (node.type === 'list') return node.items[Number(step)];
  return node.entries.get(String(step)) ?? [...node.entries].find(([key]) => camelCase(key) === step)?.[1];
}

/** The node at a path or, where the path leads to nothing, the last one on the way. */
export function nearestNode(node: Node, [step, ...rest]: Path): Node {
  const child = step === undefined ? undefined : childOf(node, step);
  return child ? nearestNode(child, rest) : node;
}

/** What stands under a key, unless it is null. */
export function entryOf(node: Node | undefined, key: string): Node | undefined {
  const entry = node?.type === 'map' ? node.entries.get(key) : undefined;
  return entry && !isNull(entry) ? entry : undefined;
}

export function textOf(node: Node | undefined): string | undefined {
  return node?.type === 'scalar' ? node.text.trim() : undefined;
}
