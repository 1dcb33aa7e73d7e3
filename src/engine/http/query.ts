import { compileWildcard } from '../../expression';
import { compareText } from '../../model/config';

/** A query parameter as it was sent. */
export interface Parameter {
  readonly name: string;
  /** `name=value`, or `name` alone. */
  readonly text: string;
}

export function parametersOf(query: string): Parameter[] {
  return query
    .split('&')
    .filter((text) => text !== '')
    .map((text) => ({ name: text.split('=', 1)[0] as string, text }));
}

export function queryOf(parameters: readonly Parameter[]): string {
  return parameters.map(({ text }) => text).join('&');
}

export interface QueryEdits {
  readonly add?: Readonly<Record<string, string>>;
  readonly drop?: readonly string[];
  readonly keepOnly?: readonly string[];
  readonly modify?: Readonly<Record<string, string>>;
  readonly dropAll?: boolean;
  /** Sorts the client's parameters by name. Those of one name keep their order, which may carry meaning. */
  readonly sort?: boolean;
}

/** The name as the origin will read it, so that `%69d` cannot pass for something other than `id`. */
export function decodedName({ name }: Parameter): string {
  try {
    return /[%+]/.test(name) ? decodeURIComponent(name.replaceAll('+', ' ')) : name;
  } catch {
    return name;
  }
}

function anyOf(patterns: readonly string[]): (name: string) => boolean {
  const exact = new Set(patterns);
  const wildcards = patterns.filter((pattern) => pattern.includes('*')).map((pattern) => compileWildcard(pattern));
  return (name) => exact.has(name) || wildcards.some((matches) => matches(name));
}

/** By name, since not every tool keeps the order of a map. */
function configured(values: Readonly<Record<string, string>> = {}): Map<string, Parameter> {
  const encode = (text: string): string => new URLSearchParams([['', text]]).toString().slice(1).replaceAll('+', '%20');
  const entries = Object.entries(values).sort(([a], [b]) => compareText(a, b));
  return new Map(entries.map(([name, value]) => [name, { name, text: `${encode(name)}=${encode(value)}` }]));
}

/**
 * Prepares edits of a query (without its `?`). On one parameter: add, then drop, then keepOnly, then modify, the first
 * to name it winning. Added parameters go last.
 */
export function editQuery(edits: QueryEdits): (query: string) => string {
  const added = configured(edits.add);
  const modified = configured(edits.modify);
  const isDropped = anyOf(edits.drop ?? []);
  const isKept = edits.keepOnly && anyOf(edits.keepOnly);

  const edit = (parameter: Parameter): Parameter | [] => {
    const name = decodedName(parameter);
    if (added.has(name) || isDropped(name)) return [];
    if (isKept?.(name)) return parameter;
    return modified.get(name) ?? (isKept ? [] : parameter);
  };
  const suffix = queryOf([...added.values()]);
  return (query) => {
    if (query === '' || edits.dropAll) return suffix;
    const kept = parametersOf(query).flatMap(edit);
    if (edits.sort) kept.sort((a, b) => compareText(decodedName(a), decodedName(b)));
    return queryOf([...kept, ...added.values()]);
  };
}
