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
  readonly condition: Expression | undefined;
  /** The lists that the rule names. */
  readonly lists: Lists;
  /** What its expressions ask of the geolocation databases. */
  readonly location: readonly (keyof Location)[];
  readonly test: Test;
  readonly guard: Guard | undefined;
  readonly isGuardEnough: boolean;
  readonly action: Action;
}

const NO_LISTS: Lists = {};
const NO_LOCATION: RuleForm['location'] = [];
const always: Test = () => true;

function treeOf(expressions: ReturnType<typeof expressionsOfRule>, text: string): Expression {
  return expressions.find((one) => one.text === text)?.tree as Expression;
}

/** Unless the rule's expressions are given, they are parsed only if its kind asks for one. */
export function contextOf(
  kind: RuleKind,
  spec: object,
  { condition, lists }: Pick<RuleForm, 'condition' | 'lists'>,
  parsed?: ReturnType<typeof expressionsOfRule>,
): RuleContext {
  let expressions = parsed;
  function tree(text: string): Expression {
    expressions ??= expressionsOfRule(kind, spec);
    return treeOf(expressions, text);
  }
  return { condition, lists, tree, value: (text) => compileValue(tree(text), lists) };
}

/** Does the part of `compileForm` that takes long if the rule names a long list. */
export function* prepareListsOf(kind: RuleKind, spec: object, lists: Lists): Steps<void> {
  for (const { tree } of expressionsOfRule(kind, spec)) yield* prepareLists(tree, lists);
}

export function compileForm<K extends RuleKind, Action>(
  kind: K,
  spec: RuleOf<K>,
  available: Lists,
  prepare: Prepare<K, Action>,
): RuleForm<Action> {
  const expressions = expressionsOfRule(kind, spec);
  let location = NO_LOCATION;
  let lists = NO_LISTS;
  for (const { tree } of expressions) {
    const usage = usageOf(tree);
    if (usage.location.length > 0) location = location.concat(usage.location);
    for (const name of usage.lists) {
      const list = findList(available, name);
      if (list) lists = { ...lists, [name]: list };
    }
  }
  const condition = spec.when === undefined ? undefined : treeOf(expressions, spec.when);
  return {
    condition,
    lists,
    location,
    test: condition ? compileCondition(condition, lists) : always,
    guard: condition && guardOf(condition, lists),
    isGuardEnough: !condition || isOnlyGuard(condition, lists),
    action: prepare(spec, contextOf(kind, spec, { condition, lists }, expressions)),
  };
}

/** Whether each list that the form was made with is the very one that its name stands for now. */
export function fitsLists({ lists }: RuleForm, available: Lists): boolean {
  return lists === NO_LISTS || Object.entries(lists).every(([name, list]) => findList(available, name) === list);
}
