import type { Address } from '../address';
import type { Facts, ResponseFacts } from '../facts';
import type { Datum } from '../fields';
import type { Expression } from '../tree';

/** `item` is the value that `[*]` stands for inside any() or all(). Undefined is a missing value. */
export type Evaluate<T = Datum> = (facts: Facts, response?: ResponseFacts, item?: string) => T | undefined;
export type Test = (facts: Facts, response?: ResponseFacts, item?: string) => boolean;

/** Compiles a part of a tree. The checker has shown that it is of the type asked for. */
export type Compile = <T extends Datum = Datum>(tree: Expression) => Evaluate<T>;

/** False for a missing value. */
export function testing<T>(read: Evaluate<T>, test: (value: T) => boolean): Test {
  return (facts, response, item) => {
    const value = read(facts, response, item);
    return value !== undefined && test(value);
  };
}

export function testingBoth<T>(readA: Evaluate<T>, readB: Evaluate<T>, test: (a: T, b: T) => boolean): Test {
  return (facts, response, item) => {
    const a = readA(facts, response, item);
    if (a === undefined) return false;
    const b = readB(facts, response, item);
    return b !== undefined && test(a, b);
  };
}

/** Missing for a missing value. */
export function mapping<T, U>(read: Evaluate<T>, change: (value: T) => U | undefined): Evaluate<U> {
  return (facts, response, item) => {
    const value = read(facts, response, item);
    return value === undefined ? undefined : change(value);
  };
}

export function asText(value: Datum): string {
  return typeof value === 'object' ? (value satisfies Address).text : String(value);
}
