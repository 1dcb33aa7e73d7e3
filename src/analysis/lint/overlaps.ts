import { compareText } from '../../model/config';
import { addTo } from '../../model/multimap';
import { type Case, onlyValue } from './cases';
import { type Fact, PATH_FIELD } from './facts';

/** The fields that rules are most often told apart by, the most telling first. */
const INDEXED = [PATH_FIELD, 'http.host', `${PATH_FIELD}.extension`];

/** What the subject of every request that meets a fact starts with. */
function startOf(fact: Fact): string {
  return onlyValue(fact) ?? fact.needsPrefix ?? '';
}

function areApart(a: Fact, b: Fact): boolean {
  if (a.subject === undefined || a.subject !== b.subject) return false;
  if (onlyValue(a) !== undefined && onlyValue(b) !== undefined) return onlyValue(a) !== onlyValue(b);
  return !startOf(a).startsWith(startOf(b)) && !startOf(b).startsWith(startOf(a));
}

function longestStart(facts: Case, subject: string): string {
  const starts = facts.filter((fact) => fact.subject === subject).map(startOf);
  return starts.reduce((longest, start) => (start.length > longest.length ? start : longest), '');
}

/** Entries by the start that they require of one field. */
class StartTable<T> {
  private readonly starts: string[];

  constructor(private readonly byStart: ReadonlyMap<string, readonly T[]>) {
    this.starts = [...byStart.keys()].sort(compareText);
  }

  /** The entries whose start is a part of this one, and then those whose start goes on from it. */
  *around(start: string): Generator<readonly T[]> {
    for (let end = 0; end < start.length; end++) {
      const entries = this.byStart.get(start.slice(0, end));
      if (entries) yield entries;
    }
    let [low, high] = [0, this.starts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compareText(this.starts[middle] as string, start) < 0) low = middle + 1;
      else high = middle;
    }
    for (; this.starts[low]?.startsWith(start); low++) yield this.byStart.get(this.starts[low] as string) ?? [];
  }
}

/** Finds, among many cases, those that a request for another case may meet too, without a look at each. */
export class Overlaps<T extends { readonly facts: Case }> {
  private readonly tables: (readonly [subject: string, table: StartTable<T>])[];

  constructor(entries: readonly T[]) {
    const bySubject = new Map<string, Map<string, T[]>>();
    for (const entry of entries) {
      const subject = INDEXED.find((one) => longestStart(entry.facts, one) !== '') ?? PATH_FIELD;
      const byStart = bySubject.get(subject) ?? new Map<string, T[]>();
      const start = longestStart(entry.facts, subject);
      addTo(byStart, start, entry);
      bySubject.set(subject, byStart);
    }
    this.tables = [...bySubject].map(([subject, byStart]) => [subject, new StartTable(byStart)]);
  }

  /** An entry that may overlap the facts and passes both tests. `isWanted` runs first and must be cheap. */
  find(facts: Case, isWanted: (entry: T) => boolean, isProved: (entry: T) => boolean = () => true): T | undefined {
    const mayOverlap = (entry: T): boolean => !entry.facts.some((own) => facts.some((fact) => areApart(own, fact)));
    for (const [subject, table] of this.tables) {
      for (const entries of table.around(longestStart(facts, subject))) {
        const found = entries.find((entry) => isWanted(entry) && mayOverlap(entry) && isProved(entry));
        if (found) return found;
      }
    }
    return undefined;
  }
}
