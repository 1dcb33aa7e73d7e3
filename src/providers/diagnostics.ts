import { formatProblem, type Problem, UserError } from '../model/problem';
import { type Address, describePlace, isAbout, titleOf } from './address';
import type { ObjectLayout } from './attributes/layout';
import { attributePath, formatSteps, type Step, stepsOf } from './attributes/paths';

/** What a tool shows its user about one resource. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly summary: string;
  readonly detail?: string;
  readonly at?: readonly Step[];
}

export function hasError(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** A user's mistake is its one line; only a fault of the provider has a stack trace. */
export function diagnosticOfError(error: unknown): Diagnostic {
  if (error instanceof UserError) return { severity: 'error', summary: error.message };
  const detail = error instanceof Error ? error.stack : String(error);
  return { severity: 'error', summary: 'The Selvedge provider failed. Please report this.', detail };
}

/** The value is never quoted: a provider is not told which of Terraform's values are sensitive. */
function placed(address: Address, problem: Problem, at: readonly Step[]): Diagnostic {
  const summary = [titleOf(address), formatSteps(at)].filter(Boolean).join(', ');
  const detail = formatProblem({ ...problem, value: undefined }, (path) =>
    path === problem.path ? '' : describePlace(path),
  );
  return { severity: problem.severity, summary, detail, at };
}

/** For a problem whose path is one of attributes. */
export function diagnosticOfAttribute(layout: ObjectLayout, address: Address, problem: Problem): Diagnostic {
  return placed(address, problem, stepsOf(layout, problem.path));
}

/** For a problem whose paths start at the top of a config. It is told from the side of this resource. */
export function diagnosticOf(layout: ObjectLayout, address: Address, resource: unknown, problem: Problem): Diagnostic {
  if (isAbout(problem.path, address)) {
    return placed(address, problem, attributePath(layout, resource, problem.path.slice(2)));
  }
  const own = problem.related && isAbout(problem.related, address) ? problem.related.slice(2) : [];
  const detail = formatProblem({ ...problem, value: undefined }, describePlace);
  return { ...placed(address, problem, attributePath(layout, resource, own)), detail };
}
