import type { DeclaredRule } from '../../engine/matching/rule-list';
import type { Expression } from '../../expression';
import type { RuleKind, RuleOf } from '../../model/rules';
import type { Outcome } from '../simulation/outcome';

/** What became of a rule on one request. */
export interface Effect {
  readonly result: 'applied' | 'overruled' | 'unmatched' | 'skipped' | 'disabled';
  readonly detail: string;
}

/** `matched` are the rules of the kind that the engine took up, `rule` among them. */
export type Describe<K extends RuleKind> = (
  rule: DeclaredRule<K>,
  outcome: Outcome,
  matched: readonly DeclaredRule<K>[],
) => Effect;

/** `arrival` is before the route's action. The next three are only for a request that is forwarded. */
export type Stage = 'arrival' | 'upstream' | 'origin request' | 'cache' | 'response';

/** What explain, diff and lint must know of a rule kind, and its schema cannot say. */
export interface RuleTraits<K extends RuleKind> {
  /** What it is called in a sentence. */
  readonly noun: string;
  /** Where on the way of a request it acts. */
  readonly stage: Stage;
  /** Only the first match applies, so lint looks for rules that earlier ones hide. */
  readonly firstMatchOnly: boolean;
  /** It can answer a request itself, so diff steers past it to reach other rules. */
  readonly answers?: boolean;
  /** What a rule did to a request. */
  readonly effect: Describe<K>;
  /** For diff, an effect that no status, header, body or URL shows, in words. It is undefined where there is none. */
  aspects?(outcome: Outcome): Readonly<Record<string, string | undefined>>;
  /** Whether a change of a prop can account for a difference in an aspect, as `diff/behaviour.ts` names those. */
  bearsOn(aspect: string, prop: string): boolean;
  /** The requests that a rule acts on, if they are fewer than its `when` matches. Diff searches by it. */
  narrowing?(spec: RuleOf<K>): Expression;
  /** What a request or the origin's answer must have for a rule's effect to show, if it takes anything. */
  probes?(spec: RuleOf<K>): Expression[];
}

export function applied(detail: string): Effect {
  return { result: 'applied', detail };
}

export function overruled(detail: string): Effect {
  return { result: 'overruled', detail };
}

export const ANSWERED_BEFORE: Effect = { result: 'skipped', detail: 'the request is answered before this' };
