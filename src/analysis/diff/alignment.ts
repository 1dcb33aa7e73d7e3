import { addTo } from '../../model/multimap';
import type { Subject } from './subjects';

/** One rule or route in the two configs. One side is missing for one that is new or removed. */
export interface Pair {
  readonly before?: Subject;
  readonly after?: Subject;
  /** The parts that differ, if both sides are there. */
  readonly edited: readonly string[];
  /** It has changed places with another. */
  moved: boolean;
}

export function sidesOf({ before, after }: Pair): Subject[] {
  return [before ?? [], after ?? []].flat();
}

export function subjectOf({ before, after }: Pair): Subject {
  return (after ?? before) as Subject;
}

export function isRewritten({ before, after, edited }: Pair): boolean {
  return !before || !after || edited.length > 0;
}

/** Whether two of one kind, each in both configs, run in another order than they did. */
export function areSwapped(a: Pair, b: Pair): boolean {
  if (!a.before || !a.after || !b.before || !b.after || a.after.kind !== b.after.kind) return false;
  return a.before.order < b.before.order !== a.after.order < b.after.order;
}

function contentOf({ parts }: Subject): string {
  return [...parts].sort().join('\n');
}

/** What shows two to be the same one, surest first. What it does counts for more than its name. */
const LIKENESSES: readonly ((subject: Subject) => string | undefined)[] = [
  (subject) => `${subject.name}\n${contentOf(subject)}`,
  contentOf,
  ({ name, isNamed }) => (isNamed ? name : undefined),
  ({ parts }) => parts.get('when'),
  ({ name }) => name,
];

function pairOf(before: Subject, after: Subject): Pair {
  const props = new Set([...before.parts.keys(), ...after.parts.keys()]);
  return {
    before,
    after,
    edited: [...props].filter((prop) => before.parts.get(prop) !== after.parts.get(prop)),
    moved: false,
  };
}

/** Marks the fewest that must have moved: all but a longest run that keeps its order. */
function markMoved(pairs: readonly Pair[]): void {
  interface Link {
    readonly pair: Pair;
    readonly previous: Link | undefined;
  }
  const orderOf = (pair: Pair): number => pair.before?.order ?? 0;
  const ends: Link[] = [];
  for (const pair of pairs.toSorted((a, b) => subjectOf(a).order - subjectOf(b).order)) {
    let low = 0;
    for (let high = ends.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (orderOf((ends[middle] as Link).pair) < orderOf(pair)) low = middle + 1;
      else high = middle;
    }
    ends[low] = { pair, previous: ends[low - 1] };
    pair.moved = true;
  }
  for (let link = ends.at(-1); link; link = link.previous) link.pair.moved = false;
}

function alignKind(before: readonly Subject[], after: readonly Subject[]): Pair[] {
  const [removed, added] = [new Set(before), new Set(after)];
  const pairs: Pair[] = [];
  for (const likeness of LIKENESSES) {
    const waiting = new Map<string | undefined, Subject[]>();
    for (const subject of [...removed].reverse()) {
      const key = likeness(subject);
      if (key !== undefined) addTo(waiting, key, subject);
    }
    for (const subject of added) {
      const earlier = waiting.get(likeness(subject))?.pop();
      if (!earlier) continue;
      pairs.push(pairOf(earlier, subject));
      removed.delete(earlier);
      added.delete(subject);
    }
  }
  markMoved(pairs);
  return [
    ...pairs,
    ...[...added].map((subject) => ({ after: subject, edited: [], moved: false })),
    ...[...removed].map((subject) => ({ before: subject, edited: [], moved: false })),
  ].sort((a, b) => subjectOf(a).order - subjectOf(b).order);
}

export function align(before: readonly Subject[], after: readonly Subject[]): Pair[] {
  const kinds = new Set([...after, ...before].map(({ kind }) => kind));
  return [...kinds].flatMap((kind) => {
    const ofKind = (subject: Subject): boolean => subject.kind === kind;
    return alignKind(before.filter(ofKind), after.filter(ofKind));
  });
}
