import { BARE_ENVIRONMENT, type Environment } from '../../engine';
import type { Config } from '../../model/config';
import type { Scenario } from '../simulation/scenario';
import { isRewritten, type Pair, subjectOf } from './alignment';
import { editOf } from './blame';
import { Comparison } from './comparison';
import { eachSide, type SeedRequest } from './host-groups';
import type { BehaviourDiff } from './report';
import { notesOf } from './resources';
import { Search } from './search';
import { titleOf } from './subjects';
import { formatSummary } from './summary';

function unexplainedOf(seedRequests: readonly SeedRequest[], blamed: ReadonlySet<Pair>): string[] {
  const isSeveral = new Set(seedRequests.flatMap(({ hostGroup }) => hostGroup.sites.after?.name ?? [])).size > 1;
  const lines = new Map<string, boolean>();
  for (const hostGroup of new Set(seedRequests.map((seedRequest) => seedRequest.hostGroup))) {
    const { pairs, takeover, sites } = hostGroup;
    for (const pair of takeover ? [] : pairs.filter((one) => isRewritten(one) || one.moved)) {
      const subject = subjectOf(pair);
      const site =
        isSeveral && subject.kind !== 'route' && subject.kind !== 'site' ? ` of site ${sites.after?.name}` : '';
      const line = `${titleOf(subject)}${site} ${editOf(pair, hostGroup)}`;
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
    const seedRequests = comparison.hostGroups.seedRequests(comparison.now);
    const search = new Search(comparison, this.environment);
    const finished = search.run(seedRequests);
    const emptied = [...comparison.emptied].map(
      (site) => `Site ${site} will fetch its cached objects again, since a name that they are stored under changes.`,
    );
    return {
      changes: comparison.findings.changes(replayed.requests),
      unexplained: unexplainedOf(seedRequests, comparison.blamed),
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
