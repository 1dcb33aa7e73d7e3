import { BARE_ENVIRONMENT, type Environment } from '../../engine';
import type { Config } from '../../model/config';
import type { Scenario } from '../simulation/scenario';
import { isRewritten, type Pair, subjectOf } from './alignment';
import { editOf } from './blame';
import { Comparison } from './comparison';
import type { BehaviourDiff } from './report';
import { notesOf } from './resources';
import { Search } from './search';
import { titleOf } from './subjects';
import { formatSummary } from './summary';
import { type Entrance, eachSide } from './territories';

function unexplainedOf(entrances: readonly Entrance[], blamed: ReadonlySet<Pair>): string[] {
  const isSeveral = new Set(entrances.flatMap(({ territory }) => territory.sites.after?.name ?? [])).size > 1;
  const lines = new Map<string, boolean>();
  for (const territory of new Set(entrances.map((entrance) => entrance.territory))) {
    const { pairs, takeover, sites } = territory;
    for (const pair of takeover ? [] : pairs.filter((one) => isRewritten(one) || one.moved)) {
      const subject = subjectOf(pair);
      const site =
        isSeveral && subject.kind !== 'route' && subject.kind !== 'site' ? ` of site ${sites.after?.name}` : '';
      const line = `${titleOf(subject)}${site} ${editOf(pair, territory)}`;
      lines.set(line, lines.get(line) || blamed.has(pair));
    }
  }
  return [...lines].flatMap(([line, isBlamed]) => (isBlamed ? [] : line));
}

/** The requests that two valid configs treat differently. It samples: what it reports is so, and it may miss some. */
export class Diff {
  private readonly comparison: Comparison;
  private readonly replayed = { requests: 0, changed: 0 };

  /** `now` is when the samples arrive, in milliseconds since the epoch. */
  constructor(
    before: Config,
    after: Config,
    now: number,
    private readonly environment: Environment = BARE_ENVIRONMENT,
  ) {
    this.comparison = new Comparison({ before, after }, environment, now);
  }

  /** Adds a real request, with the status that it got as the origin's answer. */
  replay(scenario: Scenario): void {
    this.replayed.requests++;
    if (this.comparison.replay(scenario).differs) this.replayed.changed++;
  }

  /** Derives requests from what has changed, and reports on those and the replayed ones. */
  report(): BehaviourDiff {
    const { comparison, replayed } = this;
    const entrances = comparison.territories.entrances(comparison.now);
    const search = new Search(comparison, this.environment);
    const finished = search.run(entrances);
    const emptied = [...comparison.emptied].map(
      (site) => `Site ${site} will fetch its cached objects again, since a name that they are stored under changes.`,
    );
    return {
      changes: comparison.findings.changes(replayed.requests),
      unexplained: unexplainedOf(entrances, comparison.blamed),
      notes: [...emptied, ...notesOf(eachSide(comparison.simulators, ({ engine }) => engine))],
      samples: search.samples,
      finished,
      replay: replayed.requests > 0 ? { ...replayed } : undefined,
    };
  }
}

/** The behaviour diff in a few lines for a plan, with no header's value. Nothing, if there is nothing to say. */
export function planSummary(before: Config, after: Config, now: number, environment?: Environment): string | undefined {
  return formatSummary(new Diff(before, after, now, environment).report());
}
