import { compileRegex, warmedUp } from '../../expression';
import type { StringMatch } from './match';

/** `{}` accepts any text. `ignoreCase` does not reach a regex. */
export function compileStringMatch(
  { exact, prefix, regex }: StringMatch,
  ignoreCase = false,
): (text: string) => boolean {
  if (regex !== undefined) return warmedUp(compileRegex(regex).matchesWhole);
  if (ignoreCase) {
    const test = compileStringMatch({ exact: exact?.toLowerCase(), prefix: prefix?.toLowerCase() });
    return (text) => test(text.toLowerCase());
  }
  if (exact !== undefined) return (text) => text === exact;
  return prefix === undefined ? () => true : (text) => text.startsWith(prefix);
}

/** Whether all that `inner` accepts is accepted by `outer`, as far as can be told without comparing two regexes. */
export function coversMatch(outer: StringMatch, inner: StringMatch, ignoreCase = false): boolean {
  if (inner.exact !== undefined) return compileStringMatch(outer, ignoreCase)(inner.exact);
  if (outer.exact !== undefined) return false;
  if (outer.regex !== undefined) return outer.regex === inner.regex || outer.regex === '.*';
  return compileStringMatch(outer, ignoreCase)(inner.prefix ?? '');
}
