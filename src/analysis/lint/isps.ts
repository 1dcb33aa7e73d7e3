import { childrenOf, type Expression, findList, type Lists, nodesOf } from '../../expression';
import { findField } from '../../expression/fields';
import { type Problem, warningAt } from '../../model/problem';
import type { Linted } from './linted';

function isIsp(tree: Expression): boolean {
  if (tree.kind === 'field') return findField(tree)?.location === 'isp';
  return tree.kind === 'call' && ['lower', 'upper'].includes(tree.name) && tree.args.some(isIsp);
}

/** The values that a test requires the whole of an ISP's name to be. */
function namesTested(node: Expression, lists: Lists): readonly unknown[] {
  if (!childrenOf(node).some(isIsp)) return [];
  if (node.kind === 'in-list') return findList(lists, node.list) ?? [];
  const isWhole = node.kind === 'compare' && ['eq', 'ne', 'wildcard', 'strict wildcard'].includes(node.operator);
  const others = node.kind === 'in' ? node.members : isWhole ? childrenOf(node) : [];
  return others.flatMap((other) => ('value' in other ? other.value : []));
}

/** Alibaba Cloud's conditions give an ISP as a number of its own, which no geolocation database knows. */
export function numericIsps({ expressions, lists, path }: Linted): Problem[] {
  const id = expressions
    .flatMap(nodesOf)
    .flatMap((node) => namesTested(node, lists))
    .find((name) => /^\d+$/.test(String(name)));
  if (id === undefined) return [];
  const fault = {
    message: `No ISP matches ${id}: the edge knows an ISP by its name, and not by an id.`,
    remedy: 'Write the name that your geolocation database gives, or test ip.src.asnum.',
  };
  return [warningAt(path, fault)];
}
