import { childrenOf, type Expression, findList, type Lists, nodesOf, print } from '../../expression';

/** A condition as the vendor would count it: a sub-rule tests one thing, against any number of values. */
interface Measure {
  readonly subRules: number;
  readonly levels: number;
  /** Of the sub-rule that has the most. */
  readonly values: number;
}

function isGroup(tree: Expression): boolean {
  return tree.kind === 'not' ? isGroup(tree.operand) : 'operands' in tree;
}

function valueCount(test: Expression, lists: Lists): number {
  if (test.kind === 'not') return valueCount(test.operand, lists);
  if (test.kind === 'in-list') return findList(lists, test.list)?.length ?? 0;
  return test.kind === 'in' ? test.members.length : 1;
}

/** Alternatives with the same key are one sub-rule there: `a wildcard "x*" or a eq "y"`. */
function subjectKey(test: Expression): string | undefined {
  const isMatch =
    test.kind === 'compare' ? /^(eq|contains|.*wildcard)$/.test(test.operator) : /^(in|call)/.test(test.kind);
  const reads = nodesOf(test).filter((node) => node.kind === 'field');
  return isMatch ? reads.map(print).join() : undefined;
}

export function measure(tree: Expression, lists: Lists): Measure {
  if (!isGroup(tree)) return { subRules: 1, levels: 0, values: valueCount(tree, lists) };
  if (tree.kind === 'not') return measure(tree.operand, lists);
  const merged = new Map<unknown, Measure>();
  for (const operand of childrenOf(tree)) {
    const key = (tree.kind === 'or' ? subjectKey(operand) : undefined) ?? operand;
    const part = measure(operand, lists);
    merged.set(key, { ...part, values: part.values + (merged.get(key)?.values ?? 0) });
  }
  const parts = [...merged.values()];
  return {
    subRules: parts.reduce((sum, { subRules }) => sum + subRules, 0),
    levels: Math.max(...parts.map(({ levels }) => levels)) + (parts.length > 1 ? 1 : 0),
    values: Math.max(...parts.map(({ values }) => values)),
  };
}
