import type { Location } from './facts';
import { findField } from './fields';
import { type Expression, nodesOf } from './tree';

/** What an expression depends on. Nothing is named twice. */
interface Usage {
  readonly lists: string[];
  /** The request headers that it reads, in lower case: `cookie` for a cookie, `user-agent` for the device. */
  readonly headers: string[];
  readonly location: (keyof Location)[];
}

function distinct<T>(values: readonly (T | undefined)[]): T[] {
  return [...new Set(values)].filter((value) => value !== undefined);
}

export function usageOf(tree: Expression): Usage {
  const nodes = nodesOf(tree);
  const fields = nodes.map((node) => (node.kind === 'field' ? findField(node) : undefined));
  return {
    lists: distinct(nodes.map((node) => (node.kind === 'in-list' ? node.list : undefined))),
    headers: distinct(fields.map((field) => field?.header)),
    location: distinct(fields.map((field) => field?.location)),
  };
}
