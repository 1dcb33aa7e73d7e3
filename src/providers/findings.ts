import { ALL_KINDS, KINDS } from '../model/config';
import { formatProblem, isError, type Path, type Problem } from '../model/problem';
import { type Address, isNamedBy } from './address';

interface Stack {
  readonly resources: readonly Address[];
  readonly problems: readonly Problem[];
  place(path: Path): string;
}

/** Only the edge can tell whether what another stack may supply is missing, and in a plan it does. */
function awaitsEdge({ remedy }: Problem): boolean {
  return remedy.includes('unless another stack');
}

/** What an adapter tells its user about a stack's constructs and its `imports`, a line each. */
export function findingsOf(
  { resources, problems, place }: Stack,
  imports: readonly string[],
): { errors: string[]; warnings: string[] } {
  const slugs = ALL_KINDS.map((kind) => KINDS[kind].slug).join(', ');
  const strays = imports
    .filter((id) => !resources.some((resource) => isNamedBy(resource, id)))
    .map((id) => `imports: The stack declares no '${id}'. Write KIND/NAME, where KIND is one of ${slugs}.`);
  const format = (problem: Problem): string => formatProblem(problem, place);
  return {
    errors: [...problems.filter(isError).map(format), ...strays],
    warnings: problems.filter((problem) => !isError(problem) && !awaitsEdge(problem)).map(format),
  };
}
