import type { z } from 'zod';
import { problemsOf } from './issues';
import { formatProblem, type Path, UserError } from './problem';
import { shapeOf } from './shape';
import { valueAt } from './walk';

/** For input that holds no secret, since it is quoted. Throws a UserError that names each mistake. */
export function parseInput<T>(schema: z.ZodType<T>, input: unknown, place?: (path: Path) => string): T {
  const issues = schema.safeParse(input, { reportInput: true }).error?.issues ?? [];
  const messages = problemsOf(issues, [], shapeOf(schema)).map((problem) => {
    const value = valueAt(input, problem.path);
    return formatProblem({ ...problem, value: typeof value === 'object' ? undefined : value }, place);
  });
  if (messages.length > 0) throw new UserError(messages.join('\n'));
  return input as T;
}
