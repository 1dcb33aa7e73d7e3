import { parseAddress, parseAddressRange } from '../address';
import { print } from '../syntax/print';
import { call, compare, type Expression, join, literal, type Member, type Operator } from '../tree';

/** Something computed from a request. It prints as the text of the language. */
export abstract class Value {
  constructor(readonly tree: Expression) {}

  toString(): string {
    return print(this.tree);
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Whatever is not a Value is data, and becomes a literal. */
export function treeOf(value: Value | string | number): Expression {
  return value instanceof Value ? value.tree : literal(value);
}

/** What is no address stays in quotes, for the type check to refuse or a deployment to fill in. */
function addressMember(text: string): Member {
  return { kind: parseAddressRange(text) ? 'address' : 'string', value: text };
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

abstract class Comparable extends Value {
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

/** `Known` is the values that it can have, where those are few. */
export class StringValue<Known extends string = string> extends Comparable {
  eq(other: Known | StringValue): Condition {
    return this.compare('eq', other);
  }

  /** True of a missing value too. */
  ne(other: Known | StringValue): Condition {
    return this.compare('ne', other);
  }

  in(...values: (Known | readonly Known[])[]): Condition {
    return this.among(values.flat().map((value) => ({ kind: 'string', value: String(value) })));
  }

  contains(part: string | StringValue): Condition {
    return this.compare('contains', part);
  }

  startsWith(prefix: string | StringValue): Condition {
    return new Condition(call('starts_with', this.tree, treeOf(prefix)));
  }

  endsWith(suffix: string | StringValue): Condition {
    return new Condition(call('ends_with', this.tree, treeOf(suffix)));
  }

  /** Searches with an RE2 regex. Of a RegExp's flags, `i`, `m` and `s` count. */
  matches(regex: string | RegExp): Condition {
    return this.compare('matches', patternOf(regex));
  }

  /** The whole value, without case; `*` is any run. */
  wildcard(pattern: string): Condition {
    return this.compare('wildcard', pattern);
  }

  /** The whole value, with case; `*` is any run. */
  strictWildcard(pattern: string): Condition {
    return this.compare('strict wildcard', pattern);
  }

  /** The whole value, with case; `*` is any run and `?` is one character. */
  glob(pattern: string): Condition {
    return new Condition(call('glob', this.tree, literal(pattern)));
  }

  lower(): StringValue {
    return this.through('lower');
  }

  upper(): StringValue {
    return this.through('upper');
  }

  urlDecode(): StringValue {
    return this.through('url_decode');
  }

  /** Stands in for the value when that is missing. */
  orElse(fallback: string | StringValue): StringValue {
    return this.through('coalesce', fallback);
  }

  /** In bytes. A negative position counts from the end. */
  substring(start: number, end?: number): StringValue {
    return end === undefined ? this.through('substring', start) : this.through('substring', start, end);
  }

  /** Replaces the first match. `$1` is its first group. */
  regexReplace(regex: string | RegExp, replacement: string): StringValue {
    return this.through('regex_replace', patternOf(regex), replacement);
  }

  /** Replaces the whole value if it matches. `$1` is what the first `*` took. */
  wildcardReplace(pattern: string, replacement: string, options: { strict?: boolean } = {}): StringValue {
    return this.through('wildcard_replace', pattern, replacement, ...(options.strict ? ['s'] : []));
  }

  /** In bytes. */
  len(): NumberValue {
    return new NumberValue(call('len', this.tree));
  }

  /** Missing if the value is no number. */
  toNumber(): NumberValue {
    return new NumberValue(call('to_number', this.tree));
  }

  private through(name: string, ...args: (Value | string | number)[]): StringValue {
    return new StringValue(call(name, this.tree, ...args.map(treeOf)));
  }
}

function patternOf(regex: string | RegExp): string {
  if (typeof regex === 'string') return regex;
  const flags = regex.flags.replace(/[^ims]/g, '');
  return (flags && `(?${flags})`) + regex.source;
}

export class NumberValue extends Comparable {
  eq(other: number | NumberValue): Condition {
    return this.compare('eq', other);
  }

  /** True of a missing value too. */
  ne(other: number | NumberValue): Condition {
    return this.compare('ne', other);
  }

  lt(other: number | NumberValue): Condition {
    return this.compare('lt', other);
  }

  le(other: number | NumberValue): Condition {
    return this.compare('le', other);
  }

  gt(other: number | NumberValue): Condition {
    return this.compare('gt', other);
  }

  ge(other: number | NumberValue): Condition {
    return this.compare('ge', other);
  }

  in(...values: (number | readonly number[])[]): Condition {
    return this.among(values.flat().map((value) => literal(value) as Member));
  }

  /** Both ends are included. */
  between(from: number, to: number): Condition {
    const whole = Number.isInteger(from) && Number.isInteger(to);
    return whole ? this.among([{ kind: 'range', from, to }]) : this.ge(from).and(this.le(to));
  }
}

export class AddressValue extends Comparable {
  eq(other: string | AddressValue): Condition {
    if (other instanceof Value) return this.compare('eq', other);
    return parseAddress(other)
      ? new Condition(compare(this.tree, 'eq', addressMember(other) as Expression))
      : this.in(other);
  }

  ne(other: string | AddressValue): Condition {
    return this.eq(other).not();
  }

  /** Addresses, CIDRs and ranges such as `192.0.2.1..192.0.2.9`. */
  in(...ranges: (string | readonly string[])[]): Condition {
    return this.among(ranges.flat().map(addressMember));
  }
}
