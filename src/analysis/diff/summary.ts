import { headerOfAspect } from '../aspects';
import { printable } from '../terminal';
import { NONE } from './behaviour';
import type { Difference } from './differences';
import type { BehaviourDiff } from './report';
import { caveatOf, EMPTIES_CACHE, requestLine, shownValues } from './text';

const MOST_IN_A_PLAN = 12;

/** Words a difference without header values, bodies or the quoted parts of a key, since any of these may hold a secret. */
function discreetly(difference: Difference): string {
  const { aspect, code, before, after } = difference;
  if (headerOfAspect(code) || code === 'body') {
    return `${aspect} ${before === NONE ? 'is added' : after === NONE ? 'is removed' : 'changes'}`;
  }
  const bare = (value: string): string => value.replace(/ "(\\.|[^"\\])*"/g, '');
  const stripped = code === 'cache-key' ? { ...difference, before: bare(before), after: bare(after) } : difference;
  return stripped.before === stripped.after ? `${aspect} changes` : `${aspect} ${shownValues(stripped).join(' -> ')}`;
}

/** A few lines for a plan, which ends up in logs: headers are named without their values. Nothing, if nothing is found. */
export function formatSummary(found: BehaviourDiff): string | undefined {
  const lines = [
    ...found.changes.map(({ request, differences, emptiesCache, cause }) => {
      const effects = [...differences.map(discreetly), ...(emptiesCache ? [EMPTIES_CACHE] : [])];
      return `${requestLine(request, true)}  ${effects.join(', ')}  (${cause})`;
    }),
    ...found.notes,
    ...found.unexplained.map((line) => `No request found that behaves differently: ${line}.`),
  ];
  if (lines.length === 0) return undefined;
  const more = lines.length - MOST_IN_A_PLAN;
  const rest = more > 0 ? [`And ${more} more, which \`selvedge diff\` shows.`] : [];
  return [...lines.slice(0, MOST_IN_A_PLAN), ...rest, caveatOf(found)].map(printable).join('\n');
}
