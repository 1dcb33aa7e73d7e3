import type { Kind, Resources } from '../model/config';
import { formatProblem, type Problem, UserError } from '../model/problem';
import { isRecord } from '../model/schema';
import { mapSecrets } from '../model/secrets';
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

const secretFields = new WeakMap<object, Set<unknown>>();

/** Whether a secret stands anywhere within a field at the top of the resource. */
function holdsSecret(kind: Kind, resource: unknown, field: unknown): boolean {
  if (!isRecord(resource)) return false;
  if (!secretFields.has(resource)) {
    const fields = new Set<unknown>();
    mapSecrets(kind, resource as Resources[Kind], (secret, [first]) => {
      fields.add(first);
      return secret;
    });
    secretFields.set(resource, fields);
  }
  return secretFields.get(resource)?.has(field) === true;
}

/** For a problem whose paths start at the top of a config. It is told from the side of this resource. */
export function diagnosticOf(layout: ObjectLayout, address: Address, resource: unknown, problem: Problem): Diagnostic {
  const own = [problem.path, problem.related].find((path) => path && isAbout(path, address))?.slice(2) ?? [];
  const diagnostic = placed(address, problem, attributePath(layout, resource, own));
  // Terraform prints the source of the attribute that a diagnostic points at. The summary names the place anyway.
  const at = holdsSecret(address.kind, resource, own[0]) ? [] : diagnostic.at;
  if (isAbout(problem.path, address)) return { ...diagnostic, at };
  return { ...diagnostic, at, detail: formatProblem({ ...problem, value: undefined }, describePlace) };
}
