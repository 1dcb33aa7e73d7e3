import {
  compileCondition,
  compileValue,
  type Expression,
  type Facts,
  type Guard,
  guardOf,
  isOnlyGuard,
  type Lists,
  type ResponseFacts,
} from '../../expression';
import type { Path } from '../../model/problem';
import { expressionsOf, type RuleSource } from '../../model/rule-sources';
import type { RuleKind, RuleOf } from '../../model/rules';
import type { Site } from '../../model/site';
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
  private readonly index: RuleIndex<CompiledRule<Action, K>> | undefined;

  constructor(readonly rules: readonly CompiledRule<Action, K>[]) {
    this.index = rules.length < WORTH_INDEXING ? undefined : new RuleIndex(rules);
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

  where(keep: (rule: CompiledRule<Action, K>) => boolean): RuleList<Action, K> {
    return new RuleList(this.rules.filter(keep));
  }
}

/** What a rule kind has at hand while it prepares a rule. */
export interface RuleContext {
  readonly path: Path;
  readonly condition: Expression | undefined;
  /** The tree of one of the rule's expressions. */
  tree(text: string): Expression;
  value(text: string): Compute;
}

const always: Test = () => true;

/** A site with its rule sets, from which each rule kind compiles its list. */
export class SiteScope {
  /** Each list that has been compiled, for explanations and counts. */
  readonly declared: { [K in RuleKind]?: readonly DeclaredRule<K>[] } = {};
  private serials = 0;

  constructor(
    readonly name: string,
    readonly site: Site,
    readonly sources: readonly RuleSource[],
  ) {}

  /** `prepare` runs once for each enabled rule, and makes what the rule needs for each request. */
  rules<K extends RuleKind, Action>(
    kind: K,
    prepare: (spec: RuleOf<K>, context: RuleContext) => Action,
  ): RuleList<Action, K> {
    const compiled: CompiledRule<Action, K>[] = [];
    for (const { holder, path: base, ruleSet, lists } of this.sources) {
      const specs: readonly RuleOf<K>[] = holder[kind] ?? [];
      if (specs.length === 0) continue;
      const trees = new Map(expressionsOf(holder).map(({ text, tree }) => [text, tree]));
      const tree = (text: string): Expression => trees.get(text) as Expression;
      const value = (text: string): Compute => compileValue(tree(text), lists);
      specs.forEach((spec, position) => {
        if (spec.enabled === false) return;
        const path = [...base, kind, position];
        const condition = spec.when === undefined ? undefined : tree(spec.when);
        compiled.push({
          // What every match reads comes first, to lie in one line of the processor's cache.
          isGuardEnough: !condition || isOnlyGuard(condition, lists),
          order: compiled.length,
          serial: this.serials++,
          site: this.name,
          ruleSet,
          kind,
          name: spec.name,
          path,
          spec,
          condition,
          lists,
          test: condition ? compileCondition(condition, lists) : always,
          guard: condition && guardOf(condition, lists),
          action: prepare(spec, { path, condition, tree, value }),
        });
      });
    }
    Object.assign(this.declared, { [kind]: compiled });
    return new RuleList(compiled);
  }
}
