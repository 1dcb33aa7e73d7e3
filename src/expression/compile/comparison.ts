import type { Address } from '../address';
import { decimalNumber, lowerAscii } from '../bytes';
import { typeOf } from '../signatures';
import type { Comparison, Expression, Ordering } from '../tree';
import { type Compile, type Evaluate, mapping, type Test, testing, testingBoth } from './evaluate';
import { TEXT_RELATIONS, type TextOperator, textTest, traitsOf } from './text-test';

const NUMBER_RELATIONS: Readonly<Record<'eq' | Ordering, (a: number, b: number) => boolean>> = {
  eq: (a, b) => a === b,
  lt: (a, b) => a < b,
  le: (a, b) => a <= b,
  gt: (a, b) => a > b,
  ge: (a, b) => a >= b,
};

/** A string that is no number is missing. */
export function compileNumber(tree: Expression, compile: Compile): Evaluate<number> {
  return typeOf(tree) === 'number' ? compile<number>(tree) : mapping(compile<string>(tree), decimalNumber);
}

export function compileTextComparison(
  left: Expression,
  operator: TextOperator,
  right: Expression,
  compile: Compile,
): Test {
  if (right.kind === 'string') {
    return testing(compile<string>(left), textTest(operator, right.value, traitsOf(left)));
  }
  if (left.kind === 'string' && operator === 'eq') return compileTextComparison(right, operator, left, compile);
  const holds = TEXT_RELATIONS[operator as keyof typeof TEXT_RELATIONS];
  const caseless = traitsOf(left).letters ?? traitsOf(right).letters;
  const test = caseless ? (a: string, b: string): boolean => holds(lowerAscii(a), lowerAscii(b)) : holds;
  return testingBoth(compile<string>(left), compile<string>(right), test);
}

export function compileComparison(tree: Comparison, compile: Compile): Test {
  const { left, operator, right } = tree;
  if (operator === 'ne') {
    const equal = compileComparison({ ...tree, operator: 'eq' }, compile);
    return (facts, response, item) => !equal(facts, response, item);
  }
  const type = typeOf(right) === 'number' ? 'number' : typeOf(left);
  switch (type) {
    case 'string':
      return compileTextComparison(left, operator, right, compile);
    case 'number': {
      const holds = NUMBER_RELATIONS[operator as 'eq' | Ordering];
      return testingBoth(compileNumber(left, compile), compileNumber(right, compile), holds);
    }
    case 'address':
      return testingBoth(compile<Address>(left), compile<Address>(right), (a, b) => a.key === b.key);
    case 'boolean':
      return testingBoth(compile(left), compile(right), (a, b) => a === b);
  }
}
