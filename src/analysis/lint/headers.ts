import { nodesOf } from '../../expression';
import { type Problem, warningAt } from '../../model/problem';
import type { HeaderEdit } from '../../model/rules/header-rule';
import { overwrites, stageOf } from '../kinds/headers';
import { Coverage } from './coverage';
import type { Linted } from './linted';

type HeaderRule = Linted<'requestHeaderRules'> | Linted<'responseHeaderRules'>;

/** A default that a narrower rule overrides is no mistake: an edit is reported only if it never lasts. */
export function overwrittenHeaders(rules: readonly HeaderRule[]): Problem[] {
  const read = rules
    .flatMap(({ expressions }) => expressions.flatMap(nodesOf))
    .flatMap((node) => (node.kind === 'field' && node.name === 'http.response.headers' ? (node.key ?? []) : []));
  const isRead = new Set(read.map((name) => name.toLowerCase()));
  const byHeader = new Map<string, Coverage<{ readonly rule: HeaderRule; readonly edit: HeaderEdit }>>();
  const later = (rule: HeaderRule, { name }: HeaderEdit): NonNullable<ReturnType<typeof byHeader.get>> => {
    const key = `${stageOf(rule)} ${name.toLowerCase()}`;
    const coverage = byHeader.get(key) ?? new Coverage();
    byHeader.set(key, coverage);
    return coverage;
  };

  const problems = rules.toReversed().map((rule) => {
    const own = rule.spec.headers.flatMap((edit, position) => {
      // `change` leaves a header out that an earlier `set` would have made, so that `set` has its effect.
      const undoes = (other: HeaderEdit): boolean =>
        overwrites(other, edit) && (other.op !== 'change' || edit.op === 'change');
      const [taker] = later(rule, edit).takers(rule.possible, (other) => undoes(other.edit)) ?? [];
      if (!taker || isRead.has(edit.name.toLowerCase())) return [];
      const fault = {
        message: `What '${rule.name}' does to ${edit.name} never lasts: '${taker.rule.name}' runs later and overwrites it.`,
        remedy: 'Put the narrower rule last, or remove this edit.',
      };
      return warningAt([...rule.path, 'headers', position], fault, { related: taker.rule.path });
    });
    for (const edit of rule.spec.headers) later(rule, edit).add(rule.cases, { rule, edit });
    return own;
  });
  return problems.reverse().flat();
}
