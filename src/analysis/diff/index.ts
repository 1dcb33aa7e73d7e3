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
import { type Entrance, eachSide } from './territories';

export interface DiffOptions {
  /** When the samples arrive, in milliseconds since the epoch. */
  readonly now: number;
  /** @default an edge with no flags */
  readonly environment?: Environment;
  /** Real requests, each with the status that it got as the origin's answer. It is read once, as far as it goes. */
  readonly replay?: Iterable<Scenario>;
}

function unexplainedOf(entrances: readonly Entrance[], blamed: ReadonlySet<Pair>): string[] {
  const isSeveral = new Set(entrances.flatMap(({ territory }) => territory.sites.after?.name ?? [])).size > 1;
  const lines = new Map<string, boolean>();
  for (const { pairs, takeover, sites } of new Set(entrances.map(({ territory }) => territory))) {
    for (const pair of takeover ? [] : pairs.filter((one) => isRewritten(one) || one.moved)) {
      const subject = subjectOf(pair);
      const site =
        isSeveral && subject.kind !== 'route' && subject.kind !== 'site' ? ` of site ${sites.after?.name}` : '';
      const line = `${titleOf(subject)}${site} ${editOf(pair)}`;
      lines.set(line, lines.get(line) || blamed.has(pair));
    }
  }
  return [...lines].flatMap(([line, isBlamed]) => (isBlamed ? [] : line));
}

/** The requests that two valid configs treat differently. It samples: what it reports is so, and it may miss some. */
export function diff(before: Config, after: Config, options: DiffOptions): BehaviourDiff {
  const { now, environment = BARE_ENVIRONMENT, replay } = options;
  const comparison = new Comparison({ before, after }, environment, now);
  const entrances = comparison.territories.entrances(now);
  const search = new Search(comparison, environment);
  const finished = search.run(entrances);

  const replayed = { requests: 0, changed: 0 };
  for (const scenario of replay ?? []) {
    replayed.requests++;
    if (comparison.replay(scenario).differs) replayed.changed++;
  }

  const emptied = [...comparison.emptied].map(
    (site) => `Site ${site} will fetch its cached objects again, since a name that they are stored under changes.`,
  );
  return {
    changes: comparison.findings.changes(replay && replayed.requests),
    unexplained: unexplainedOf(entrances, comparison.blamed),
    notes: [...emptied, ...notesOf(eachSide(comparison.simulators, ({ engine }) => engine))],
    samples: search.samples,
    finished,
    replay: replay && replayed,
  };
}
