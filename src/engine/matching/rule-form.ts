import {
  compileCondition,
  compileValue,
  type Expression,
  findList,
  type Guard,
  guardOf,
  isOnlyGuard,
  type Lists,
  type Location,
  prepareLists,
  usageOf,
} from '../../expression';
import { expressionsOfRule } from '../../model/rule-sources';
import type { RuleKind, RuleOf } from '../../model/rules';
import type { Steps } from '../../steps';
import type { RuleContext, Test } from './rule-list';

/**
 * Makes what a rule needs for each request. The result is kept for as long as the rule and the lists that it names stay
 * the same, so it must depend on the two arguments alone.
 */
export type Prepare<K extends RuleKind, Action> = (spec: RuleOf<K>, context: RuleContext) => Action;

/**
 * The costly part of a compiled rule: all that follows from its content and from the lists that it names. It outlives
 * the config that it was made for, and so refers to nothing else of that config.
 */
export interface RuleForm<Action = unknown> {
  readonly context: RuleContext;
  /** What its expressions ask of the geolocation databases. */
  readonly location: readonly (keyof Location)[];
  readonly test: Test;
  readonly guard: Guard | undefined;
  readonly isGuardEnough: boolean;
  readonly action: Action;
}

const NO_LISTS: Lists = {};
const always: Test = () => true;

function contextOf(
  expressions: readonly { text: string; tree: Expression }[],
  when: string | undefined,
  lists: Lists,
): RuleContext {
  const tree = (text: string): Expression => expressions.find((one) => one.text === text)?.tree as Expression;
  const condition = when === undefined ? undefined : tree(when);
  return { condition, lists, tree, value: (text) => compileValue(tree(text), lists) };
}

export function* compileForm<K extends RuleKind, Action>(
  kind: K,
  spec: RuleOf<K>,
  available: Lists,
  prepare: Prepare<K, Action>,
): Steps<RuleForm<Action>> {
  const expressions = expressionsOfRule(kind, spec);
  const location: (keyof Location)[] = [];
  let lists = NO_LISTS;
  for (const { tree } of expressions) {
    const usage = usageOf(tree);
    location.push(...usage.location);
    for (const name of usage.lists) {
      const list = findList(available, name);
      if (list) lists = { ...lists, [name]: list };
    }
    if (usage.lists.length > 0) yield* prepareLists(tree, lists);
  }
  const context = contextOf(expressions, spec.when, lists);
  const { condition } = context;
  return {
    context,
    location,
    test: condition ? compileCondition(condition, lists) : always,
    guard: condition && guardOf(condition, lists),
    isGuardEnough: !condition || isOnlyGuard(condition, lists),
    action: prepare(spec, context),
  };
}

/** Whether each list that the form was made with is the very one that its name stands for now. */
export function fitsLists({ context: { lists } }: RuleForm, available: Lists): boolean {
  return lists === NO_LISTS || Object.entries(lists).every(([name, list]) => findList(available, name) === list);
}
