import type { BehaviourDiff, Change } from '../../analysis';
import { byCause, caveatOf, circumstances } from '../../analysis/diff/text';
import type { Behaviour, ChangedRequest } from '../browser/messages';

const MOST_LISTED = 200;

function changedRequest({ request, differences, emptiesCache }: Change): ChangedRequest {
  return {
    request: `${request.method} ${request.url}`,
    circumstances: circumstances(request, false).join(', '),
    differences,
    emptiesCache,
  };
}

function shortened(lines: readonly string[]): readonly string[] {
  const more = lines.length - MOST_LISTED;
  return more > 0 ? [...lines.slice(0, MOST_LISTED), `And ${more.toLocaleString('en')} more.`] : lines;
}

export function describeBehaviour(found: BehaviourDiff): Behaviour {
  const causes = byCause(found.changes);
  return {
    causes: causes
      .slice(0, MOST_LISTED)
      .map((changes) => ({ cause: changes[0]?.cause ?? '', requests: changes.map(changedRequest) })),
    omitted: Math.max(0, causes.length - MOST_LISTED),
    unexplained: shortened(found.unexplained),
    notes: shortened(found.notes),
    caveat: caveatOf(found),
  };
}
