import { Comparable, type Condition, dataOf } from './value';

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
    return this.among(values.flat().map(dataOf));
  }

  /** Both ends are included. */
  between(from: number, to: number): Condition {
    const whole = Number.isInteger(from) && Number.isInteger(to);
    return whole ? this.among([{ kind: 'range', from, to }]) : this.ge(from).and(this.le(to));
  }
}
