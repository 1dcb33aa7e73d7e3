import { type Location, usageOf } from '../expression';
import { ConfigError, errorAt, type Path, type Problem } from '../model/problem';
import { expressionsInSteps, type RuleSource } from '../model/rule-sources';
import { valueAt } from '../model/walk';
import { mapInSteps, type Steps } from '../steps';
import type { Geography } from './environment';
import type { CompiledSite } from './site';

function* unmetRequirements({ holder, path }: RuleSource, geography: Geography): Steps<Problem[]> {
  const lacking = (at: Path, fields: readonly (keyof Location)[]): Problem[] =>
    fields
      .filter((field) => !geography.fields.has(field) && valueAt(holder, [...at.slice(0, 2), 'enabled']) !== false)
      .map((field) =>
        errorAt([...path, ...at], {
          message: `No database on this edge gives an address's ${field}.`,
          remedy: 'Start the edge with --geoip and a MaxMind-format file that has it.',
        }),
      );
  const expressions = yield* expressionsInSteps(holder);
  return (yield* mapInSteps(expressions, ({ path: at, tree }) => lacking(at, usageOf(tree).location))).flat();
}

/** Throws a ConfigError that names the rules which need a geolocation database that this edge lacks. */
export function* checkRequirements({ forms, sources }: CompiledSite, geography: Geography): Steps<void> {
  if (forms.every(({ location }) => location.every((field) => geography.fields.has(field)))) return;
  const problems: Problem[][] = [];
  for (const source of sources) problems.push(yield* unmetRequirements(source, geography));
  throw new ConfigError(problems.flat());
}
