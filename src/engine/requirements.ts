import { type Location, usageOf } from '../expression';
import { errorAt, type Path, type Problem } from '../model/problem';
import { expressionsOf, type RuleSource } from '../model/rule-sources';
import { valueAt } from '../model/walk';
import type { Geography } from './environment';

/** The rules that need a geolocation database which this edge lacks. */
export function unmetRequirements({ holder, path }: RuleSource, geography: Geography): Problem[] {
  const lacking = (at: Path, fields: readonly (keyof Location)[]): Problem[] =>
    fields
      .filter((field) => !geography.fields.has(field) && valueAt(holder, [...at.slice(0, 2), 'enabled']) !== false)
      .map((field) =>
        errorAt([...path, ...at], {
          message: `No database on this edge gives an address's ${field}.`,
          remedy: 'Start the edge with --geoip and a MaxMind-format file that has it.',
        }),
      );
  return expressionsOf(holder).flatMap((expression) => lacking(expression.path, usageOf(expression.tree).location));
}
