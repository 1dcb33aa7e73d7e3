import type { Environment } from '../../engine';
import type { Expression, Guard } from '../../expression';
import { type Draft, readerOf, scenarioOf } from '../samples/draft';
import { SITE_PROBES } from '../samples/probes';
import { type Goal, isMet, opposite, Solver } from '../samples/solver';
import { areSwapped, isRewritten, type Pair, sidesOf, subjectOf } from './alignment';
import type { Comparison, Result } from './comparison';
import { novelGoals } from './novelty';
import type { Subject, SubjectKind } from './subjects';
import type { Entrance } from './territories';

// Effort is counted in requests that the solver tries, and not by a clock, so that a diff always gives the same answer.
const MOST_EFFORT = 160_000;
const EFFORT_OF_A_SAMPLE = 12;
const EFFORT_OF_A_GLANCE = 0.02;
const DEEP = 5000;
const SHALLOW = 120;
/** Each change gets this many samples, whatever the effort. */
const SURE_ROUNDS = 3;
const MOST_DETOURS = 6;

const ANSWERING: readonly SubjectKind[] = ['accessRules', 'redirectRules', 'route'];
const CACHING: readonly SubjectKind[] = ['site', 'cacheRules', 'statusCodeTtls'];
const CHOOSING_UPSTREAM: readonly SubjectKind[] = ['route', 'originRules', 'site'];

/** True only if no request can have what both ask for. */
function areApart(a: Guard | undefined, b: Guard | undefined): boolean {
  if (!a || !b) return false;
  const isPath = ({ by }: Guard): boolean => by === 'path' || by === 'prefix';
  if (a.by !== b.by && !(isPath(a) && isPath(b))) return false;
  const meets = (x: string, y: string): boolean =>
    x === y || (a.by === 'prefix' && y.startsWith(x)) || (b.by === 'prefix' && x.startsWith(y));
  return !a.values.some((x) => b.values.some((y) => meets(x, y)));
}

function asGoal(tree: Expression): Goal {
  return { tree, lists: {}, wanted: true };
}

function probesOf(...pairs: Pair[]): Goal[] {
  return pairs.flatMap(sidesOf).flatMap((side) => side.probes().map(asGoal));
}

function editsHeader({ parts }: Subject, test: (part: string) => boolean): boolean {
  return [...parts.keys()].some((part) => part.startsWith('header ') && test(part));
}

function bearsOnCaching(subject: Subject): boolean {
  const isAboutCaching = (part: string): boolean => /cache-control|expires|pragma|set-cookie|vary/.test(part);
  return (
    CACHING.includes(subject.kind) || (subject.kind === 'responseHeaderRules' && editsHeader(subject, isAboutCaching))
  );
}

/** Whether what one does to a request can depend on the other's applying too. */
function interacts(other: Subject, subject: Subject): boolean {
  const kinds = [other.kind, subject.kind];
  if (other.kind === 'site') return false;
  if (kinds.every((kind) => CHOOSING_UPSTREAM.includes(kind)) || [other, subject].every(bearsOnCaching)) return true;
  const isOfHeaders = other.kind.endsWith('HeaderRules');
  return other.kind === subject.kind && (!isOfHeaders || editsHeader(other, (part) => subject.parts.has(part)));
}

/** Derives requests from what has changed, and has the comparison run them. */
export class Search {
  private readonly solver: Solver;
  private readonly results = new Map<string, Result>();
  private glances = 0;

  constructor(
    private readonly comparison: Comparison,
    environment: Environment,
  ) {
    this.solver = new Solver(readerOf(environment, comparison.now));
  }

  get samples(): number {
    return this.results.size;
  }

  /** Takes the changes in turn, a sample each, so that none starves another. Tells whether it came to the end. */
  run(entrances: readonly Entrance[]): boolean {
    let open = entrances.flatMap((entrance) => {
      const { pairs, sites } = entrance.territory;
      // Where a site comes or goes, every request changes, and for that one reason.
      const isTelling = (pair: Pair): boolean =>
        (sites.before && sites.after) !== undefined || subjectOf(pair).kind === 'route';
      const changed = pairs.filter((pair) => (isRewritten(pair) || pair.moved) && isTelling(pair));
      return [this.survey(entrance), ...changed.map((pair) => this.investigate(pair, entrance))];
    });
    for (let round = 0; open.length > 0; round++) {
      const going: Generator<void>[] = [];
      for (const inquiry of open) {
        const effort = this.solver.steps + this.samples * EFFORT_OF_A_SAMPLE + this.glances * EFFORT_OF_A_GLANCE;
        if (round >= SURE_ROUNDS && effort > MOST_EFFORT) return false;
        if (!inquiry.next().done) going.push(inquiry);
      }
      open = going;
    }
    return true;
  }

  private try(draft: Draft): Result {
    const scenario = scenarioOf(draft);
    const key = JSON.stringify(scenario);
    const result = this.results.get(key) ?? this.comparison.sample(scenario);
    this.results.set(key, result);
    return result;
  }

  /**
   * Tries a request that meets the goals. While `hiders` names rules that may have kept a difference from showing, it
   * tries one that avoids them. Gives the goals with what was avoided, and the last request, if there was any.
   */
  private reach(
    goals: readonly Goal[],
    from: Draft,
    steps: number,
    hiders: (result: Result) => Pair[],
  ): { goals: readonly Goal[]; draft: Draft } | undefined {
    const first = this.solver.solve(goals, from, steps);
    let reached = first && { goals, draft: first };
    for (let detours = 0; reached && detours <= MOST_DETOURS; detours++) {
      const tried = reached;
      for (const { goal } of hiders(this.try(tried.draft)).flatMap(sidesOf)) {
        const reading = this.solver.read(reached.draft);
        if (detours === MOST_DETOURS || !reading || !isMet(goal, reading)) continue;
        const narrower: Goal[] = [...reached.goals, opposite(goal)];
        const draft = this.solver.solve(narrower, reached.draft, Math.min(steps, SHALLOW * 4));
        if (draft) reached = { goals: narrower, draft };
      }
      if (reached === tried) break;
    }
    return reached;
  }

  /** What refused or answered a request before the given ones could act. */
  private static answerers({ isAnswered, applied }: Result, ...own: Pair[]): Pair[] {
    const others = isAnswered ? [...applied].filter((pair) => !own.includes(pair)) : [];
    return others.filter((pair) => ANSWERING.includes(subjectOf(pair).kind));
  }

  /** Plain requests, which show a change of site, Gateway or cache identity. */
  private *survey({ draft, hosts, territory }: Entrance): Generator<void> {
    this.try(draft);
    yield;
    if (territory.sites.before?.name === territory.sites.after?.name) return;
    for (const probe of SITE_PROBES) {
      this.reach([hosts, asGoal(probe)], draft, SHALLOW, (result) => Search.answerers(result));
      yield;
    }
  }

  private *investigate(pair: Pair, entrance: Entrance): Generator<void> {
    const hiders = (result: Result): Pair[] => {
      if (result.differs && this.comparison.blamed.has(pair)) return [];
      const rivals = [...result.applied].filter(
        (other) => other !== pair && interacts(subjectOf(other), subjectOf(pair)),
      );
      return result.isAnswered ? [...Search.answerers(result, pair), ...rivals] : rivals;
    };
    const starts: Start[] = [];
    for (const goals of isRewritten(pair) ? novelGoals(pair) : []) {
      const reached = this.reach([...goals, entrance.hosts], entrance.draft, DEEP, hiders);
      if (reached) starts.push(reached);
      yield;
    }
    const probes = probesOf(pair);
    for (const probe of probes) {
      for (const { goals, draft } of starts) {
        this.reach([...goals, probe], draft, SHALLOW * 4, (result) => Search.answerers(result, pair));
      }
      if (starts.length > 0) yield;
    }
    yield* this.overlaps(pair, entrance, probes);
  }

  /** Requests that another rule or route matches too: first those of its kind, then, for each of these, the probes. */
  private *overlaps(pair: Pair, { territory, draft, hosts }: Entrance, probes: readonly Goal[]): Generator<void> {
    const { kind } = subjectOf(pair);
    const meets = (other: Subject): boolean => sidesOf(pair).some(({ guard }) => !areApart(guard, other.guard));
    const matters = (other: Pair): boolean => other !== pair && (isRewritten(pair) || areSwapped(pair, other));
    const own = isRewritten(pair) ? novelGoals(pair) : [[subjectOf(pair).goal]];
    const found: (Start & { other: Pair })[] = [];
    for (const isKin of [true, false]) {
      for (const other of territory.pairs) {
        this.glances++;
        const subject = subjectOf(other);
        if ((subject.kind === kind) !== isKin || !matters(other) || !meets(subject)) continue;
        const hiders = (result: Result): Pair[] => {
          const third = (one: Pair): boolean => one !== pair && one !== other && subjectOf(one).kind === kind;
          const isHidden = !result.differs && areSwapped(pair, other);
          return [...Search.answerers(result, pair, other), ...(isHidden ? [...result.applied].filter(third) : [])];
        };
        for (const goals of own) {
          const reached = this.reach([...goals, subject.goal, hosts], draft, SHALLOW, hiders);
          if (reached && interacts(subject, subjectOf(pair))) found.push({ ...reached, other });
        }
        yield;
      }
    }
    for (const { goals, draft: from, other } of found) {
      for (const probe of subjectOf(other).kind === kind ? [...probes, ...probesOf(other)] : probes) {
        this.reach([...goals, probe], from, SHALLOW, () => []);
        yield;
      }
    }
  }
}

interface Start {
  readonly goals: readonly Goal[];
  readonly draft: Draft;
}
