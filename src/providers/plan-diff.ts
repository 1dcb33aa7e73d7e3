import type { AdminClient, EdgeEnvironment, StoredConfig } from '../control/client';
import { type Change, withChanges } from '../model/config';
import { isError } from '../model/problem';
import { crossCheck } from '../model/validate';
import { titleOf } from './address';
import type { Diagnostic } from './diagnostics';

/** Says which requests a change would make the edge treat differently. */
export type PlanDiff = (change: Change) => Promise<Diagnostic[]>;

function warning(change: Change, finding: string, detail: string): Diagnostic {
  return { severity: 'warning', summary: `${titleOf(change)} ${finding}`, detail };
}

/** Each change is set by itself against the edge's whole config as the run found it, other stacks' rules included. */
export function planDiffFor(client: AdminClient, now: () => number): PlanDiff {
  let live: Promise<[StoredConfig, EdgeEnvironment]> | undefined;
  return async (change) => {
    live ??= Promise.all([client.config(), client.environment()]);
    const [{ config: before }, { namespace, labels, trustedProxies }] = await live;
    const after = withChanges(before, [change]);
    if (crossCheck(after).some(isError)) return [];
    // A plan with no changes never loads the engine.
    const [{ planSummary }, { BARE_ENVIRONMENT }] = await Promise.all([
      import('../analysis/index.js'),
      import('../engine/index.js'),
    ]);
    try {
      const detail = planSummary(before, after, now(), { ...BARE_ENVIRONMENT, namespace, labels, trustedProxies });
      return detail ? [warning(change, 'and its effect on requests', detail)] : [];
    } catch (error) {
      // The edge has accepted the change, and advice that cannot be given must not stop it.
      return [warning(change, 'could not be compared with what is live', String(error))];
    }
  };
}
