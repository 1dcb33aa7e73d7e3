import { type Case, implies, onlyValue, readingOf } from './cases';
import { type Fact, PATH_FIELD } from './facts';

// These bound the work for each rule, so that the time grows with the number of rules and not with its square.
const MOST_UNDER_A_KEY = 32;
const LONGEST_PREFIX = 200;
const ALWAYS = '';

/** A case that needs this fact can cover only a case that offers one of these keys. */
function keysNeeded({ subject, values, takesPrefix, text }: Fact): string[] {
  if (values) return values.map((value) => `${subject}=${value}`);
  return takesPrefix === undefined ? [text, subject ?? text] : [`${subject}^${takesPrefix}`];
}

function keysOffered(fact: Fact): string[] {
  const { subject, text } = fact;
  if (subject === undefined) return [text];
  const value = onlyValue(fact);
  const start = (value ?? fact.needsPrefix ?? '').slice(0, LONGEST_PREFIX);
  const prefixes = Array.from({ length: start.length + 1 }, (_, end) => `${subject}^${start.slice(0, end)}`);
  const extension = subject === PATH_FIELD && value !== undefined ? readingOf(fact)?.request.extension : undefined;
  const values = fact.values?.map((one) => `${subject}=${one}`) ?? [];
  return [text, subject, ...prefixes, ...values, ...(extension ? [`${PATH_FIELD}.extension=${extension}`] : [])];
}

/** The conditions of some rules, to be asked whether between them they take every request of another. */
export class Coverage<T> {
  private readonly byKey = new Map<string, { readonly facts: Case; readonly owner: T }[]>();

  add(cases: readonly Case[], owner: T): void {
    const crowd = (keys: readonly string[]): number => Math.max(...keys.map((key) => this.byKey.get(key)?.length ?? 0));
    for (const facts of cases) {
      const [keys = [ALWAYS]] = facts.map(keysNeeded).sort((a, b) => crowd(a) - crowd(b));
      for (const key of keys) {
        const entries = this.byKey.get(key) ?? [];
        if (entries.length < MOST_UNDER_A_KEY) entries.push({ facts, owner });
        this.byKey.set(key, entries);
      }
    }
  }

  /** Those that take the cases, if every case is certain to be taken. */
  takers(cases: readonly Case[], counts: (owner: T) => boolean = () => true): [T, ...T[]] | undefined {
    const found = new Set<T>();
    for (const facts of this.byKey.size > 0 ? cases : []) {
      const taker = [ALWAYS, ...facts.flatMap(keysOffered)]
        .flatMap((key) => this.byKey.get(key) ?? [])
        .find(
          (entry) => counts(entry.owner) && entry.facts.every((needed) => facts.some((fact) => implies(fact, needed))),
        );
      if (!taker) return undefined;
      found.add(taker.owner);
    }
    return found.size > 0 ? ([...found] as [T, ...T[]]) : undefined;
  }
}
