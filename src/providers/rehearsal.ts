import { type AdminClient, AdminError, type ApplyRequest, type ApplyResult } from '../control/client';
import type { Change } from '../model/config';
import type { Problem } from '../model/problem';
import { type Address, addressOf, idOf, isAbout } from './address';

/** What one run of a tool means to do with a resource. */
export type Intent = Change | 'unchanged' | 'unknown';

export interface Verdict {
  readonly problems: readonly Problem[];
  /** What the change does by itself. Undefined if it needs others of the run to be valid. */
  readonly alone?: ApplyResult;
}

type Outcome = { readonly result?: ApplyResult; readonly problems: readonly Problem[] };

/**
 * Tries a run's changes on the edge without making them.
 *
 * A tool plans one resource at a time, in no fixed order, so a change is judged together with those seen so far. A
 * conflict between two resources of the stack is an error only once both have been seen: until then, the other may
 * be about to give way.
 */
export class Rehearsal {
  readonly #client: AdminClient;
  readonly #intents = new Map<string, Intent>();
  readonly #inConflict = new Set<string>();

  constructor(client: AdminClient) {
    this.#client = client;
  }

  has(address: Address): boolean {
    return this.#intents.has(idOf(address));
  }

  note(address: Address, intent: Intent): void {
    this.#intents.set(idOf(address), intent);
  }

  async tryChange(change: Change, options: Pick<ApplyRequest, 'owner' | 'adopt'>): Promise<Verdict> {
    const alone = await this.#dryRun({ ...options, changes: [change], defer: true });
    const changes = this.#changes();
    const needsOthers = alone.problems.length > 0 && changes.length > 1;
    const { result, problems } = needsOthers
      ? await this.#dryRun({ owner: options.owner, adopt: 'any', changes, defer: true })
      : alone;
    if (alone.result?.deferred) {
      for (const id of alone.problems.flatMap(sidesOf)) this.#inConflict.add(id);
      this.#inConflict.add(idOf(change));
    }
    const hasUnknowns = [...this.#intents.values()].includes('unknown');
    const own = problems
      .filter((problem) => !needsOthers || concerns(problem, change))
      .filter((problem) => (problem.related ? !result?.deferred : !hasUnknowns));
    return {
      problems: [...own, ...(await this.conflictsOf(change))],
      alone: alone.result?.deferred ? undefined : alone.result,
    };
  }

  /** The conflicts of a resource that nothing later in the run can resolve. */
  async conflictsOf(address: Address): Promise<Problem[]> {
    if (!this.#inConflict.has(idOf(address))) return [];
    const settled = new Set([...this.#intents].filter(([, intent]) => intent !== 'unknown').map(([id]) => id));
    const { result, problems } = await this.#dryRun({ changes: this.#changes() });
    if (result) return [];
    const isFinal = (problem: Problem): boolean => !!problem.related && sidesOf(problem).every((id) => settled.has(id));
    return problems.filter((problem) => concerns(problem, address) && isFinal(problem));
  }

  #changes(): Change[] {
    return [...this.#intents.values()].filter((intent) => typeof intent !== 'string');
  }

  async #dryRun(request: ApplyRequest): Promise<Outcome> {
    try {
      const result = await this.#client.apply({ ...request, dryRun: true });
      return { result, problems: result.warnings };
    } catch (error) {
      if (error instanceof AdminError && error.code === 'invalid' && error.problems.length > 0) return error;
      throw error;
    }
  }
}

function sidesOf({ path, related = [] }: Problem): string[] {
  return [path, related].flatMap((side) => addressOf(side) ?? []).map(idOf);
}

function concerns({ path, related = [] }: Problem, address: Address): boolean {
  return isAbout(path, address) || isAbout(related, address);
}
