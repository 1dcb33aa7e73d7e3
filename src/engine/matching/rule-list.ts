import type { Expression, Facts, Guard, Lists, ResponseFacts } from '../../expression';
import type { RuleKind, RuleOf } from '../../model/rules';
import type { Steps } from '../../steps';
import type { EdgeRequest, RuleIdentity } from '../request';
import { RuleIndex } from './rule-index';

export type Test = (request: Facts, response?: ResponseFacts) => boolean;
export type Compute = (request: Facts, response?: ResponseFacts) => string | undefined;

/** An enabled rule, whatever its kind. */
export interface DeclaredRule<K extends RuleKind = RuleKind> extends RuleIdentity {
  readonly kind: K;
  /** As the user wrote it. */
  readonly spec: RuleOf<K>;
  /** Left out: every request. */
  readonly condition: Expression | undefined;
  readonly lists: Lists;
  /** Whether its condition holds. Unlike `first` and `all`, it leaves no record on the request. */
  readonly test: Test;
}

export interface CompiledRule<Action, K extends RuleKind = RuleKind> extends DeclaredRule<K> {
  readonly order: number;
  readonly guard: Guard | undefined;
  /** Whether every request that passes the guard passes the test. */
  readonly isGuardEnough: boolean;
  readonly action: Action;
}

/** Below this, trying every rule is quicker than looking them up. */
const WORTH_INDEXING = 3;
const NO_RULES: readonly never[] = [];

/** The rules of one kind in the order in which they run. Those that it returns are noted in `request.matched`. */
export class RuleList<Action, K extends RuleKind = RuleKind> {
  private constructor(
    readonly rules: readonly CompiledRule<Action, K>[],
    private readonly index: RuleIndex<CompiledRule<Action, K>> | undefined,
  ) {}

  static *of<Action, K extends RuleKind>(rules: readonly CompiledRule<Action, K>[]): Steps<RuleList<Action, K>> {
    return new RuleList(rules, rules.length < WORTH_INDEXING ? undefined : yield* RuleIndex.of(rules));
  }

  /** Those whose condition may hold. */
  candidates(request: Facts): readonly CompiledRule<Action, K>[] {
    return this.index ? this.index.candidates(request) : this.rules;
  }

  private holds(candidate: CompiledRule<Action, K>, request: Facts, response?: ResponseFacts): boolean {
    return (this.index !== undefined && candidate.isGuardEnough) || candidate.test(request, response);
  }

  first(request: EdgeRequest): CompiledRule<Action, K> | undefined {
    for (const rule of this.candidates(request)) {
      if (!this.holds(rule, request)) continue;
      request.matched.push(rule);
      return rule;
    }
    return undefined;
  }

  all(request: EdgeRequest, response?: ResponseFacts): readonly CompiledRule<Action, K>[] {
    let found: CompiledRule<Action, K>[] | undefined;
    for (const rule of this.candidates(request)) {
      if (!this.holds(rule, request, response)) continue;
      request.matched.push(rule);
      if (found) found.push(rule);
      else found = [rule];
    }
    return found ?? NO_RULES;
  }

  where(keep: (rule: CompiledRule<Action, K>) => boolean): Steps<RuleList<Action, K>> {
    return RuleList.of(this.rules.filter(keep));
  }
}

/**
 * What a rule kind has at hand while it prepares a rule. The rule's place is not part of it, since what is prepared is
 * kept when the rule moves.
 */
export interface RuleContext {
  readonly condition: Expression | undefined;
  /** The lists that the rule names. */
  readonly lists: Lists;
  /** The tree of one of the rule's expressions. */
  tree(text: string): Expression;
  value(text: string): Compute;
}
