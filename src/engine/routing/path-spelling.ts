import type { StringMatch } from '../../model/routing/match';
import { compileStringMatch } from '../../model/routing/string-match';
import { percentEncode } from '../http/path';

// Some clients escape these characters in a path and others do not, and none of them separates anything. A route takes
// both spellings, and the origin gets the one that was sent. Delimiters such as `/`, `;` and `=` differ from their escapes.

const BARE = /[!"'()*<>[\]^`{|}]/g;
const ESCAPED = /%(?:2[12789A]|3[CE]|5[BDE]|60|7[BCD])/gi;
const EITHER = new RegExp(`${BARE.source}|${ESCAPED.source}`, 'i');
const ESCAPE_LENGTH = 3;

export function hasTwoSpellings(path: string): boolean {
  return EITHER.test(path);
}

/** The one spelling in which a route's path and a request's are compared. */
export function escapedSpelling(path: string): string {
  return path.replace(BARE, percentEncode);
}

function bareSpelling(path: string): string {
  return path.replace(ESCAPED, decodeURIComponent);
}

/** What is left of a path after a prefix that is `length` characters long in the escaped spelling. */
export function afterPrefix(path: string, length: number): string {
  if (length === Number.POSITIVE_INFINITY) return '';
  let end = length;
  for (const { index } of path.matchAll(BARE)) {
    if (index >= end) break;
    end -= ESCAPE_LENGTH - 1;
  }
  return path.slice(end);
}

/** The source of a regex that matches a path in every spelling. */
export function spellingsPattern(path: string): string {
  const quoted = (character: string): string => character.replace(/[$()*+.?[\\\]^{|}]/, '\\$&');
  return Array.from(bareSpelling(path), (character) =>
    hasTwoSpellings(character) ? `(?:${quoted(character)}|${percentEncode(character)})` : quoted(character),
  ).join('');
}

/** A regex is tried on the path as it came, with all these characters escaped, and with none. */
export function compilePathMatch(match: StringMatch, ignoreCase: boolean | undefined): (path: string) => boolean {
  const { exact, prefix, regex } = match;
  if (regex !== undefined) {
    const test = compileStringMatch(match);
    return (path) => test(path) || (hasTwoSpellings(path) && (test(escapedSpelling(path)) || test(bareSpelling(path))));
  }
  if (!hasTwoSpellings(exact ?? prefix ?? '')) return compileStringMatch(match, ignoreCase);
  const escaped = { exact: exact && escapedSpelling(exact), prefix: prefix && escapedSpelling(prefix) };
  const test = compileStringMatch(escaped, ignoreCase);
  return (path) => test(escapedSpelling(path));
}
