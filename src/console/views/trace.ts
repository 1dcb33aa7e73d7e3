import type { Explanation } from '../../analysis';
import { type Phase, phasesOf } from '../../analysis/explain/phases';
import type { Step, Trace, TracePhase } from '../browser/messages';

/** Of each result, in one phase. */
const MOST_STEPS = 50;

function shortened(phase: Phase): TracePhase {
  if (!('traces' in phase)) return phase;
  const seen = { applied: 0, overruled: 0, unmatched: 0, skipped: 0, disabled: 0 };
  const steps = phase.traces
    .filter(({ result }) => ++seen[result] <= MOST_STEPS)
    .map(({ name, result, detail }): Step => ({ name, result, detail }));
  return { title: phase.title, steps, omitted: phase.traces.length - steps.length };
}

export function traceOf(explained: Explanation, revision: number): Trace {
  const { request, response, summary, hints } = explained;
  return {
    revision,
    request: `${request.method} ${request.url}`,
    status: response.status,
    summary,
    hints,
    phases: phasesOf(explained).map(shortened),
  };
}
