import type { z } from 'zod';
import { nearest } from '../expression';
import { errorAt, type Path, type Problem, type ProblemText } from './problem';
import { type Shape, shapeAt } from './shape';

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'a string',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  record: 'a map',
};

function wrongType(expected: readonly string[], input: unknown): ProblemText {
  if (input === null) return { message: 'It has no value.', remedy: 'Give it one, or remove the key.' };
  const wanted = [...new Set(expected.map((type) => TYPE_NAMES[type] ?? type))].join(' or ');
  return input === undefined
    ? { message: 'It is required, and missing.', remedy: `Set it to ${wanted}.` }
    : { message: 'This has the wrong type.', remedy: `Write ${wanted}.` };
}

export function unknownKey(key: string, known: readonly string[]): ProblemText {
  const suggestion = nearest(key, known);
  return {
    message: 'There is no such key.',
    remedy: suggestion ? `Did you mean ${suggestion}?` : `Remove it, or use one of ${known.join(', ')}.`,
    structural: true,
  };
}

function faultOf(issue: Issue): ProblemText {
  switch (issue.code) {
    case 'custom':
      return { message: issue.message, remedy: 'Correct it.', ...issue.params };
    case 'invalid_type':
      return wrongType([issue.expected], issue.input);
    case 'invalid_value': {
      const message = issue.input === undefined ? 'It is required, and missing.' : 'This value is not allowed.';
      return { message, remedy: `Use one of ${issue.values.join(', ')}.` };
    }
    case 'too_small':
      if (issue.origin === 'array')
        return { message: 'The list is too short.', remedy: `Give ${issue.minimum} or more.` };
      if (issue.origin === 'string') return { message: 'It is empty.', remedy: 'Give it a value.' };
      return { message: 'This is too small.', remedy: `Use ${issue.minimum} or more.` };
    case 'too_big':
      return issue.origin === 'array'
        ? { message: `The limit is ${issue.maximum} entries.`, remedy: 'Shorten the list, or split it.' }
        : { message: 'This is too large.', remedy: `Use ${issue.maximum} or less.` };
    default:
      return { message: `${issue.message}.`, remedy: 'Correct it.' };
  }
}

/** The type that a union's option wanted, if the value was not even of that type. */
function unmetType(option: readonly Issue[]): string | undefined {
  return option.flatMap((issue) => (issue.code === 'invalid_type' && issue.path.length === 0 ? issue.expected : []))[0];
}

/** Says zod's issues in the user's terms. `shape` describes the value that stands at `base`. */
export function problemsOf(issues: readonly Issue[], base: Path, shape: Shape | undefined): Problem[] {
  return issues.flatMap((issue) => {
    const steps = issue.path.map((step) => (typeof step === 'number' ? step : String(step)));
    const path = [...base, ...steps];
    const here = shapeAt(shape, steps);
    switch (issue.code) {
      case 'unrecognized_keys': {
        const options = here?.type === 'union' ? here.options : [here];
        const known = options.flatMap((option) => (option?.type === 'object' ? Object.keys(option.fields) : []));
        return issue.keys.map((key) => errorAt([...path, key], unknownKey(key, known)));
      }
      case 'invalid_key':
        return issue.issues.map((inner) => errorAt(path, faultOf(inner)));
      case 'invalid_union': {
        const meant = issue.errors.find((option) => unmetType(option) === undefined);
        const types = issue.errors.flatMap((option) => unmetType(option) ?? []);
        return meant ? problemsOf(meant, path, here) : errorAt(path, wrongType(types, issue.input));
      }
      case 'invalid_value':
        return errorAt(
          path,
          new Map<unknown, ProblemText>(Object.entries(here?.unsupported ?? {})).get(issue.input) ?? faultOf(issue),
        );
      default:
        return errorAt(path, faultOf(issue));
    }
  });
}
