import type { Scenario } from '../simulation/scenario';
import type { Behaviour, Difference } from './differences';
import type { Signed } from './signing';

/** A request, and the origin's answer that is assumed for it. `explain` takes it as it is, unless it is signed. */
export type Example = Scenario & { readonly method: string; readonly signed?: Signed };

/** One way in which one change to the config shows. */
export interface Change {
  /** Such as `cache rule news now comes before images`. */
  readonly cause: string;
  readonly request: Example;
  /** Those that this cause accounts for. */
  readonly differences: readonly Difference[];
  readonly before: Behaviour;
  readonly after: Behaviour;
  /** What is cached for such requests will not be found any more. */
  readonly emptiesCache: boolean;
  /** How much of the replayed traffic changes in this way; the share is from 0 to 1. */
  readonly replayed?: { readonly requests: number; readonly share: number };
}

export interface BehaviourDiff {
  /** Those of one cause stand together. With a replay, the causes that touch the most traffic come first. */
  readonly changes: readonly Change[];
  /** Changed rules and routes for which no request was found that behaves differently. */
  readonly unexplained: readonly string[];
  /** What else has changed, that requests cannot show. */
  readonly notes: readonly string[];
  /** How many requests were derived and compared. */
  readonly samples: number;
  /** False if the search stopped at its limit, with overlaps of rules left untried. */
  readonly finished: boolean;
  readonly replay?: { readonly requests: number; readonly changed: number };
}
