import { isAscii, unicodeText, utf8Bytes } from '../bytes';
import { type Field, findField } from '../fields';
import { compileRegex, warmedUp } from '../regex';
import type { Expression, Operator } from '../tree';
import { compileWildcard } from '../wildcard';

export type TextOperator = Exclude<Operator, 'ne'> | 'starts_with' | 'ends_with' | 'glob';
export type TextTest = (bytes: string) => boolean;

/** What decides how a value compares with the text that a user wrote. */
export type Traits = Pick<Field, 'letters' | 'encoded' | 'synonyms' | 'emptyWhenMissing'>;

export function traitsOf(subject: Expression): Traits {
  if (subject.kind === 'field') return findField(subject) ?? {};
  const changesCase = subject.kind === 'call' && (subject.name === 'lower' || subject.name === 'upper');
  return changesCase && subject.args[0] ? { encoded: traitsOf(subject.args[0]).encoded } : {};
}

/** Whether a literal looks the same in a request's bytes as it does to the user. */
export function isVerbatim(literal: string, { encoded }: Traits): boolean {
  return isAscii(literal) && !(encoded && literal.includes(' '));
}

export function isVerbatimRegex(pattern: string, traits: Traits): boolean {
  return isVerbatim(pattern, traits) && !/\\[pP]|\\x\{/.test(pattern);
}

/** How a value is read when a literal is not verbatim, so that `"/café"` meets `/caf%C3%A9`. */
export function decoderOf({ encoded }: Traits): (bytes: string) => string {
  return encoded ? (bytes) => unicodeText(bytes).replaceAll('%20', ' ') : unicodeText;
}

/**
 * Runs `build` on the literals in the form in which it will get values: decoded if any of them needs that, and in one
 * case if the field has none. Most tests need neither, and then get the request's bytes untouched.
 */
function inOneSpelling(
  literals: readonly string[],
  traits: Traits,
  decodes: boolean,
  build: (literals: string[]) => TextTest,
): TextTest {
  const { letters, synonyms } = traits;
  const decode = decoderOf(traits);
  const spelt = literals.map((literal) => {
    const text = decodes ? decode(utf8Bytes(literal)) : (synonyms?.get(literal) ?? literal);
    return letters === 'upper' ? text.toUpperCase() : letters ? text.toLowerCase() : text;
  });
  const test = build(spelt);
  const folded: TextTest = letters === 'mixed' ? (text) => test(text.toLowerCase()) : test;
  return decodes ? (bytes) => folded(decode(bytes)) : folded;
}

export const TEXT_RELATIONS = {
  eq: (a, b) => a === b,
  lt: (a, b) => a < b,
  le: (a, b) => a <= b,
  gt: (a, b) => a > b,
  ge: (a, b) => a >= b,
  contains: (a, b) => a.includes(b),
  starts_with: (a, b) => a.startsWith(b),
  ends_with: (a, b) => a.endsWith(b),
} satisfies Partial<Record<TextOperator, (a: string, b: string) => boolean>>;

function testOf(operator: Exclude<TextOperator, 'matches'>, literal: string): TextTest {
  switch (operator) {
    case 'eq':
      return (text) => text === literal;
    case 'starts_with':
      return (text) => text.startsWith(literal);
    case 'wildcard':
    case 'strict wildcard':
    case 'glob':
      return compileWildcard(literal, { ignoreCase: operator === 'wildcard', singleCharacter: operator === 'glob' });
    default: {
      const holds = TEXT_RELATIONS[operator];
      return (text) => holds(text, literal);
    }
  }
}

export function textTest(operator: TextOperator, literal: string, traits: Traits): TextTest {
  if (operator === 'matches') {
    const test = warmedUp(compileRegex(literal, { ignoreCase: traits.letters !== undefined }).test);
    const decode = decoderOf(traits);
    return isVerbatimRegex(literal, traits) ? test : (bytes) => test(decode(bytes));
  }
  const decodes = !isVerbatim(literal, traits) || (operator === 'glob' && literal.includes('?'));
  return inOneSpelling([literal], traits, decodes, ([spelt = '']) => testOf(operator, spelt));
}

export function textSetTest(literals: readonly string[], traits: Traits): TextTest {
  const decodes = !literals.every((literal) => isVerbatim(literal, traits));
  return inOneSpelling(literals, traits, decodes, (spelt) => {
    const members = new Set(spelt);
    return (text) => members.has(text);
  });
}
