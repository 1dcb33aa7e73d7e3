import { isAscii } from '../bytes';
import { traitsOf } from '../compile/text-test';
import { call, compare, type Expression, join, literal } from '../tree';

export interface TextMatch {
  readonly operator: 'equals' | 'contains' | 'regex';
  readonly values: readonly string[];
  readonly caseSensitive: boolean;
}

export function equalsAny(subject: Expression, values: readonly string[]): Expression {
  if (values.length === 1) return compare(subject, 'eq', literal(values[0] as string));
  return { kind: 'in', subject, members: values.map((value) => ({ kind: 'string', value })) };
}

/** The vendor's `contains` is no substring test: the whole value must fit one of the patterns. */
export function matchText(subject: Expression, { operator, values, caseSensitive }: TextMatch): Expression {
  if (operator === 'regex') {
    const flags = caseSensitive ? '' : '(?i)';
    return join(
      'or',
      values.map((value) => compare(subject, 'matches', literal(flags + value))),
    );
  }
  const folded = caseSensitive || traitsOf(subject).letters ? subject : call('lower', subject);
  const fold = (value: string): string =>
    folded === subject ? value : value.replace(/[A-Z]/g, (a) => a.toLowerCase());
  const exact: string[] = [];
  const patterns: Expression[] = [];
  for (const value of values) {
    const pattern = value.replace(operator === 'equals' ? /[\\*?]/g : /\\/g, '\\$&');
    if (operator === 'contains' && value.includes('?')) patterns.push(call('glob', folded, literal(fold(pattern))));
    else if ((operator === 'contains' && value.includes('*')) || (!caseSensitive && !isAscii(value))) {
      patterns.push(compare(subject, caseSensitive ? 'strict wildcard' : 'wildcard', literal(pattern)));
    } else exact.push(fold(value));
  }
  return join('or', exact.length > 0 ? [equalsAny(folded, exact), ...patterns] : patterns);
}
