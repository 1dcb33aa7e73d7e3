import type { z } from 'zod';
import { crossCheck } from './checks';
import { keysInCertificates } from './checks/keys-in-certificates';
import { checkRules } from './checks/rules';
import { ALL_KINDS, type Config, canonicalKey, KINDS, type Kind } from './config';
import { problemsOf, unknownKey } from './issues';
import { LIMITS } from './limits';
import { ConfigError, errorAt, isError, type Path, type Problem } from './problem';
import { resourceName } from './scalars';
import { isRecord } from './schema';
import { type Shape, shapeAt, shapeOf } from './shape';
import { mapShaped, someLeaf, valueAt } from './walk';

export { crossCheck };

export interface ValidateOptions {
  /** Tells a value that a deployment tool will fill in later. Whatever depends on one is checked once it is known. */
  readonly isUnknown?: (value: unknown) => boolean;
}

/** Reports every problem of a whole config: its resources one by one, then how they fit together. */
export function validate(input: unknown, options: ValidateOptions = {}): Problem[] {
  if (!isRecord(input)) {
    return [errorAt([], { message: 'A config is an object.', remedy: "Start it with 'version: 1'." })];
  }
  const problems = checkOutline(input);
  if (problems.some(({ path }) => path.length === 1 && ALL_KINDS.includes(path[0] as Kind))) return problems;

  const { isUnknown } = options;
  const sound = ALL_KINDS.map((kind) => {
    const resources = Object.entries(input[kind] ?? {}).filter(([key, resource]) => {
      const own = validateResource(kind, key, resource, options);
      for (const problem of own) problems.push(problem);
      return !own.some(isError) && !(isUnknown && someLeaf([key, resource], isUnknown));
    });
    return [kind, Object.fromEntries(resources)] as const;
  });
  const isWhole = sound.every(([kind, kept]) => Object.keys(kept).length === Object.keys(input[kind] ?? {}).length);
  // With a resource left out, a warning that something is missing could be false.
  const between = crossCheck({ version: 1, ...Object.fromEntries(sound) });
  return [...problems, ...between.filter((problem) => isWhole || isError(problem))];
}

export function parseConfig(input: unknown): Config {
  const errors = validate(input).filter(isError);
  if (errors.length > 0) throw new ConfigError(errors);
  return input as Config;
}

/** The problems that one resource has by itself. Their paths start at the top of a config. */
export function validateResource(kind: Kind, key: string, input: unknown, options: ValidateOptions = {}): Problem[] {
  const { schema } = KINDS[kind];
  const parsed = schema.safeParse(withoutStandIns(input, shapeOf(schema), options), { reportInput: true });
  return resourceProblems(kind, key, input, parsed.error?.issues ?? [], options);
}

/** The problems of a resource in which its schema has found these issues. */
export function resourceProblems(
  kind: Kind,
  key: string,
  input: unknown,
  issues: readonly z.core.$ZodIssue[],
  options: ValidateOptions = {},
): Problem[] {
  const shape = shapeOf(KINDS[kind].schema);
  const base = [kind, key];
  const problems = [
    ...problemsOf(issues, base, shape),
    ...keysInCertificates(input, shape, base),
    ...(kind === 'sites' || kind === 'ruleSets' ? checkRules(input, base) : []),
  ];
  return [
    ...(options.isUnknown?.(key) ? [] : checkKey(kind, key)),
    ...problems
      .filter((problem) => !awaitsValue(input, problem, options))
      .map((problem) => withValue(problem, input, shape)),
  ];
}

/** A tool's stand-in for a value is an object, which must not be read as the object that may stand in its place. */
function withoutStandIns(input: unknown, shape: Shape, { isUnknown }: ValidateOptions): unknown {
  if (!isUnknown) return input;
  return mapShaped(input, shape, (value) => (isRecord(value) && isUnknown(value) ? Symbol('unknown') : value));
}

function checkOutline(input: Record<string, unknown>): Problem[] {
  const known = ['version', ...ALL_KINDS];
  const problems = Object.keys(input)
    .filter((key) => !known.includes(key))
    .map((key) => errorAt([key], unknownKey(key, known)));
  if (input.version !== 1) {
    const fault = { message: 'This release reads configs of version 1.', remedy: "Set 'version: 1' at the top." };
    problems.push(errorAt(['version'], fault, { value: input.version }));
  }
  for (const kind of ALL_KINDS) {
    const resources = input[kind] ?? {};
    if (!isRecord(resources)) {
      problems.push(errorAt([kind], { message: 'This is not a map.', remedy: 'Put each resource under its name.' }));
      continue;
    }
    for (const key of Object.keys(resources)) {
      if (key === canonicalKey(key) || !Object.hasOwn(resources, canonicalKey(key))) continue;
      const fault = { message: 'Two keys name one resource.', remedy: 'Keep one of them.' };
      problems.push(errorAt([kind, key], fault, { related: [kind, canonicalKey(key)] }));
    }
  }
  if (Object.keys(input.sites ?? {}).length > LIMITS.sites) {
    problems.push(errorAt(['sites'], { message: `The limit is ${LIMITS.sites} sites.`, remedy: 'Use a second edge.' }));
  }
  return problems;
}

function checkKey(kind: Kind, key: string): Problem[] {
  const slash = KINDS[kind].namespaced ? key.indexOf('/') : -1;
  const names = slash < 0 ? [key] : [key.slice(0, slash), key.slice(slash + 1)];
  return names.flatMap((name) => problemsOf(resourceName.safeParse(name).error?.issues ?? [], [kind, key], undefined));
}

/** Whether the problem may vanish once the unknown values at, or directly under, its place are filled in. */
function awaitsValue(resource: unknown, { path, structural }: Problem, { isUnknown }: ValidateOptions): boolean {
  if (!isUnknown) return false;
  const steps = path.slice(2);
  const above = steps.some((_, depth) => isUnknown(valueAt(resource, steps.slice(0, depth))));
  const value = valueAt(resource, steps);
  return above || (!structural && (isUnknown(value) || someLeaf(value, isUnknown)));
}

/** Quotes what the user wrote, where that is one plain value that the schema knows and that is no secret. */
function withValue(problem: Problem, resource: unknown, shape: Shape): Problem {
  const steps: Path = problem.path.slice(2);
  const here = shapeAt(shape, steps);
  const value = valueAt(resource, steps);
  const isPlain = value !== undefined && (typeof value !== 'object' || value === null);
  const holdsKey = typeof value === 'string' && value.includes('PRIVATE KEY');
  return here && !here.secret && isPlain && !holdsKey ? { ...problem, value } : problem;
}
