import type { CompiledSite, EdgeRequest } from '../../engine';
import type { DeclaredRule } from '../../engine/rule-list';
import { parseTarget } from '../../engine/target';
import { compileCondition } from '../../expression';
import { RULE_KINDS, type RuleKind } from '../../model/rules';
import type { Rule } from '../../model/rules/rule';
import type { StatusCodeTtl } from '../../model/rules/status-code-ttl';
import { responseFacts } from '../simulation/head';
import type { Outcome } from '../simulation/outcome';
import { listed } from '../wording';
import { ANSWERED_BEFORE, EFFECTS, type Effect, passedOver, stageOf } from './effects';
import type { RuleTrace } from './explanation';
import { quoted, whyNot } from './why-not';

const BEFORE_SIGNATURE_IS_TAKEN: readonly RuleKind[] = ['accessRules', 'urlSignings', 'redirectRules'];

function outOfScope({ extensions = [], directory }: StatusCodeTtl, request: EdgeRequest): string {
  return directory === undefined
    ? `needs the extension ${listed(extensions, 'or')}, but it is ${quoted(request.extension)}`
    : `needs a path under ${directory}, but it is ${quoted(request.path)}`;
}

function mismatch(rule: DeclaredRule, request: EdgeRequest, outcome: Outcome): Effect | undefined {
  const { condition, lists } = rule;
  const fields = stageOf(rule) === 'origin' ? outcome.fetch?.received : outcome.beforeRules;
  if (!fields) return ANSWERED_BEFORE;
  const response = responseFacts(outcome.status, fields);
  if (rule.test(request, response)) return undefined;
  // A StatusCodeTtl also tests its extensions or directory.
  const detail =
    condition && !compileCondition(condition, lists)(request, response)
      ? whyNot(condition, { lists, request, response })
      : outOfScope(rule.spec as StatusCodeTtl, request);
  return { result: 'unmatched', detail };
}

function traceKind<K extends RuleKind>(kind: K, site: CompiledSite, outcome: Outcome): RuleTrace[] {
  const { request } = outcome.decision;
  const seen = BEFORE_SIGNATURE_IS_TAKEN.includes(kind)
    ? request.with({ search: parseTarget(request.head)?.search ?? '' })
    : request;
  const declared: readonly DeclaredRule<K>[] = site.declared[kind] ?? [];
  const bySpec = new Map<Rule, DeclaredRule<K>>(declared.map((rule) => [rule.spec, rule]));
  const taken = new Set(request.matched);
  const matched = declared.filter((rule) => taken.has(rule));

  function effectOf(rule: DeclaredRule<K> | undefined): Effect {
    if (!rule) return { result: 'disabled', detail: 'it is disabled' };
    if (taken.has(rule)) return EFFECTS[kind](rule, outcome, matched);
    return mismatch(rule, seen, outcome) ?? passedOver(rule, outcome, matched);
  }

  return site.sources.flatMap(({ holder, ruleSet }) =>
    (holder[kind] ?? []).map((spec: Rule) => {
      const { name, description } = spec;
      return { kind, name, ruleSet, description, ...effectOf(bySpec.get(spec)) };
    }),
  );
}

export function traceRules(outcome: Outcome): RuleTrace[] {
  const { site } = outcome.decision;
  return site ? RULE_KINDS.flatMap((kind) => traceKind(kind, site, outcome)) : [];
}
