import { compileCondition, type Expression, type Lists } from '../../expression';
import { join } from '../../expression/tree';
import type { Draft, Read, Reading } from './draft';
import { movesFor } from './moves';

/** A condition, and how it is to come out. */
export interface Goal {
  readonly tree: Expression;
  readonly lists: Lists;
  readonly wanted: boolean;
}

/** Keeps the search within the stack. */
const MOST_DEPTH = 400;

const tests = new WeakMap<Goal['lists'], WeakMap<Expression, ReturnType<typeof compileCondition>>>();

export function isMet({ tree, lists, wanted }: Goal, { request, response }: Reading): boolean {
  const known = tests.get(lists) ?? new WeakMap();
  const test = known.get(tree) ?? compileCondition(tree, lists);
  tests.set(lists, known.set(tree, test));
  return test(request, response) === wanted;
}

export function opposite(goal: Goal): Goal {
  return { ...goal, wanted: !goal.wanted };
}

/** The ways to meet a goal that is made of others: each is a list that must all be met. */
export function waysOf(goal: Goal): Goal[][] | undefined {
  const { tree, wanted } = goal;
  const part = (operand: Expression, outcome = wanted): Goal => ({ ...goal, tree: operand, wanted: outcome });
  if (tree.kind === 'boolean') return tree.value === wanted ? [[]] : [];
  if (tree.kind === 'not') return [[part(tree.operand, !wanted)]];
  if (tree.kind === 'xor') {
    const [first, ...others] = tree.operands as [Expression, ...Expression[]];
    const rest = join('xor', others);
    return [true, false].map((outcome) => [part(first, outcome), part(rest, outcome !== wanted)]);
  }
  if (tree.kind !== 'and' && tree.kind !== 'or') return undefined;
  const parts = tree.operands.map((operand) => part(operand));
  return (tree.kind === 'and') === wanted ? [parts] : parts.map((one) => [one]);
}

/**
 * Looks for a request that meets some goals. It takes their tests one by one, changes the request to meet each while
 * the earlier ones stay met, and goes back when it is stuck. The conditions themselves judge every step.
 */
export class Solver {
  /** How many requests have been tried, in all searches. */
  steps = 0;
  private limit = 0;

  constructor(readonly read: Read) {}

  /** Nothing does not mean that there is none. */
  solve(goals: readonly Goal[], from: Draft, mostSteps: number): Draft | undefined {
    const reading = this.read(from);
    this.limit = this.steps + mostSteps;
    return reading && this.search(goals, reading, [])?.draft;
  }

  private search(goals: readonly Goal[], reading: Reading, held: readonly Goal[]): Reading | undefined {
    if (goals.every((goal) => isMet(goal, reading))) return reading;
    if (held.length > MOST_DEPTH) return undefined;
    const [goal, ...rest] = goals as [Goal, ...Goal[]];
    const ways = waysOf(goal);
    if (ways) {
      for (const way of ways) {
        if (++this.steps > this.limit) break;
        const found = this.search([...way, ...rest], reading, held);
        if (found) return found;
      }
      return undefined;
    }

    const kept = [goal, ...held];
    const asItIs = isMet(goal, reading) ? this.search(rest, reading, kept) : undefined;
    // Later tests can still move within what a test that is not to hold leaves open.
    if (asItIs || (!goal.wanted && isMet(goal, reading))) return asItIs;
    for (const draft of movesFor(goal.tree, goal.wanted, goal.lists, reading)) {
      if (++this.steps > this.limit) break;
      const next = this.read(draft);
      const found = next && kept.every((one) => isMet(one, next)) ? this.search(rest, next, kept) : undefined;
      if (found) return found;
    }
    return undefined;
  }
}
