import { print } from '../syntax/print';
import { call, compare, type Expression, join, type Literal, type Member, type Operator } from '../tree';

/** Something computed from a request. It prints as the text of the language. */
export abstract class Value {
  /** `tree` is for this package's own use, and may change. */
  constructor(readonly tree: Expression) {}

  toString(): string {
    return print(this.tree);
  }

  toJSON(): string {
    return this.toString();
  }
}

/** By shape, since a library of constructs may bring a copy of this package of its own. */
export function isValue(given: unknown): given is Value {
  return typeof given === 'object' && given !== null && Object.hasOwn(given, 'tree');
}

/** An unset variable or a Pulumi Output must not turn into text that quietly never matches. */
export function dataOf(given: string | number): Exclude<Literal, { kind: 'boolean' }> {
  if (typeof given === 'string') return { kind: 'string', value: given };
  if (typeof given === 'number') return { kind: 'number', value: given };
  const found = given === undefined || given === null ? String(given) : `a value of type ${typeof given}`;
  throw new TypeError(`A condition takes strings and numbers, not ${found}. Put values known only later in a list.`);
}

/** Whatever is not a Value is data, and becomes a literal. */
export function treeOf(given: Value | string | number): Expression {
  return isValue(given) ? given.tree : dataOf(given);
}

export class Condition extends Value {
  and(...others: Condition[]): Condition {
    return new Condition(join('and', [this, ...others].map(treeOf)));
  }

  or(...others: Condition[]): Condition {
    return new Condition(join('or', [this, ...others].map(treeOf)));
  }

  xor(other: Condition): Condition {
    return new Condition(join('xor', [this, other].map(treeOf)));
  }

  not(): Condition {
    return new Condition({ kind: 'not', operand: this.tree });
  }
}

export abstract class Comparable extends Value {
  /** False if the request has no such value. */
  exists(): Condition {
    return new Condition(call('exists', this.tree));
  }

  /** Tests against one of the site's `lists`. */
  inList(name: string): Condition {
    return new Condition({ kind: 'in-list', subject: this.tree, list: name });
  }

  protected compare(operator: Operator, other: Value | string | number): Condition {
    return new Condition(compare(this.tree, operator, treeOf(other)));
  }

  protected among(members: readonly Member[]): Condition {
    return new Condition({ kind: 'in', subject: this.tree, members });
  }
}
