import type { RuleSource } from '../../model/rule-sources';
import type { Case } from './cases';
import { Coverage } from './coverage';
import { lintedRules } from './linted';

/**
 * Tells whether origin-stage rules are certain to put a header in the Vary of the answers to some requests. The cache
 * matches Vary against the request after its edits, so that keeps the forms of an edited header apart.
 */
export function variedHeaders(
  sources: readonly RuleSource[],
  hosts: readonly string[] | undefined,
): (header: string, facts: Case) => boolean {
  const byHeader = new Map<string, Coverage<true>>();
  for (const { spec, cases } of lintedRules('responseHeaderRules', sources, hosts)) {
    if (spec.stage !== 'origin') continue;
    for (const { op, value } of spec.headers.filter(({ name }) => name.toLowerCase() === 'vary')) {
      const names = typeof value === 'string' ? value.split(',').map((name) => name.trim().toLowerCase()) : [];
      if (op !== 'append') for (const name of byHeader.keys()) if (!names.includes(name)) byHeader.delete(name);
      for (const name of op === 'change' ? [] : names) {
        const coverage = byHeader.get(name) ?? new Coverage();
        coverage.add(cases, true);
        byHeader.set(name, coverage);
      }
    }
  }
  return (header, facts) => [header.toLowerCase(), '*'].some((name) => byHeader.get(name)?.takers([facts]));
}
