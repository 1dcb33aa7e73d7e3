import { type Expression, type Lists, nodesOf } from '../../expression';
import type { Config } from '../../model/config';
import { type Problem, type ProblemText, warningAt } from '../../model/problem';
import { expressionsOf, type RuleSource, sitesWithSources } from '../../model/rule-sources';
import { measure } from './sub-rules';

/** The quotas of each platform's rules engine. */
const QUOTAS = {
  'alibaba-cdn': { name: 'Alibaba Cloud CDN', rules: 50, subRules: 20, levels: 3, values: 32 },
} as const;

type Platform = keyof typeof QUOTAS;
export const PLATFORMS = Object.keys(QUOTAS) as readonly Platform[];

type Quotas = (typeof QUOTAS)[Platform];

function usesRegex(node: Expression): boolean {
  return node.kind === 'compare' ? node.operator === 'matches' : node.kind === 'call' && node.name === 'regex_replace';
}

function conditionFaults(tree: Expression, lists: Lists, quotas: Quotas): ProblemText[] {
  const { subRules, levels, values } = measure(tree, lists);
  const over = (count: number, most: number, what: string, remedy: string): ProblemText[] =>
    count > most ? [{ message: `The condition has ${count} ${what}, and ${quotas.name} takes ${most}.`, remedy }] : [];
  const regex = { message: `${quotas.name} takes no regex in a new rule.`, remedy: 'Use a wildcard or a set.' };
  return [
    ...over(subRules, quotas.subRules, 'sub-rules', 'Split it between rules.'),
    ...over(levels, quotas.levels, 'levels', 'Flatten it.'),
    ...over(values, quotas.values, 'values in one test', 'Split it between rules.'),
    ...(nodesOf(tree).some(usesRegex) ? [regex] : []),
  ];
}

function siteWarnings(name: string, sources: readonly RuleSource[], quotas: Quotas): Problem[] {
  const conditions = sources.flatMap(({ holder, path: base, lists }) =>
    expressionsOf(holder)
      .filter(({ path }) => path.at(-1) === 'when')
      .map(({ path, tree }) => ({ path: [...base, ...path], tree, lists })),
  );
  const warnings = conditions.flatMap(({ path, tree, lists }) =>
    conditionFaults(tree, lists, quotas).map((fault) => warningAt(path, fault)),
  );
  if (conditions.length <= quotas.rules) return warnings;
  const tooMany = {
    message: `The site has ${conditions.length} rules with a condition, and ${quotas.name} takes ${quotas.rules} rules.`,
    remedy: 'Merge rules, or split the site.',
  };
  return [warningAt(['sites', name], tooMany), ...warnings];
}

/** Where a valid config passes the quotas of another platform's rules engine. */
export function portabilityWarnings(config: Config, platform: Platform): Problem[] {
  return sitesWithSources(config).flatMap(({ name, sources }) => siteWarnings(name, sources, QUOTAS[platform]));
}
