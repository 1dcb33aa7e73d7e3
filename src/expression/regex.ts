import { type Matcher, RE2JS, RE2JSException } from 're2js';
import { sizeProblem } from './regex-size';

/** The whole match, then each group. A group that took no part is undefined. */
export type Groups = readonly (string | undefined)[];

/** An RE2 regex: the time that a match takes is linear in the input. */
interface Regex {
  readonly groupCount: number;
  /** A search: the pattern is anchored only if it says so. */
  test(text: string): boolean;
  matchesWhole(text: string): boolean;
  exec(text: string): Groups | undefined;
  /** In the template, `$1` and `${1}` are a group and `$$` is a dollar. Text with no match comes back as it is. */
  replaceFirst(text: string, template: string): string;
  replaceAll(text: string, replace: (groups: Groups) => string): string;
}

interface Complaint {
  readonly message: string;
  readonly remedy: string;
}

const MOST_REMEMBERED = 2_000;
const REFERENCE = /\$(?:\$|(\d)|\{(\d{1,3})\})/g;

// One pattern is checked, indexed and compiled at every apply, and building its program is most of that work.
const programs = new Map<string, RE2JS>();

/** A pattern's length, times its groups and repeats. */
const MOST_ONE_PASS_WORK = 4000;
const ANYWHERE = '(?:\\b|\\B)';

/**
 * For a pattern whose first step is `^`, re2js builds a one-pass matcher, in time that grows with the cube of its
 * optional parts. A first step that holds anywhere spares it that, and changes no match.
 */
function withoutOnePass(pattern: string): string {
  const work = pattern.length * (pattern.match(/[(*+?{]/g)?.length ?? 0);
  return work > MOST_ONE_PASS_WORK && /^[(^\\]/.test(pattern) ? ANYWHERE + pattern : pattern;
}

export function programOf(pattern: string, flags = 0): RE2JS {
  const key = `${flags} ${pattern}`;
  const known = programs.get(key);
  if (known) return known;
  const program = RE2JS.compile(withoutOnePass(pattern), flags);
  if (programs.size >= MOST_REMEMBERED) programs.clear();
  programs.set(key, program);
  return program;
}

function explain(reason: string): Complaint {
  const why = 'RE2 leaves it out, so that no request can make a match slow.';
  const remedy = 'Write it in RE2 syntax.';
  if (/`\(\?<?[=!]/.test(reason)) {
    return {
      message: `The regex uses look-around. ${why}`,
      remedy: 'Write it in RE2 syntax, or as two tests of which one is negated.',
    };
  }
  if (/escape sequence: `\\[1-9kg]/.test(reason)) return { message: `The regex uses a back-reference. ${why}`, remedy };
  const detail = reason.replace('error parsing regexp: ', '').replace(ANYWHERE, '');
  return { message: `This is not a regex: ${detail.slice(0, 200)}.`, remedy };
}

export function regexProblem(pattern: string): Complaint | undefined {
  const tooLarge = sizeProblem(pattern);
  if (tooLarge) return { message: tooLarge, remedy: 'Split it, or put a long run of alternatives in a list.' };
  try {
    programOf(pattern);
    return undefined;
  } catch (error) {
    if (error instanceof RE2JSException) return explain(error.message);
    if (error instanceof RangeError) return explain('it nests too deeply');
    throw error;
  }
}

/** The highest group that a replacement template refers to; 0 if there is none. */
function highestGroupIn(template: string): number {
  let highest = 0;
  for (const [, bare, braced] of template.matchAll(REFERENCE)) highest = Math.max(highest, Number(bare ?? braced ?? 0));
  return highest;
}

export function expand(template: string, groups: Groups): string {
  return template.replace(REFERENCE, (reference: string, bare?: string, braced?: string) =>
    reference === '$$' ? '$' : (groups[Number(bare ?? braced)] ?? ''),
  );
}

function groupsOf(matcher: Matcher): Groups {
  const groups: (string | undefined)[] = [];
  for (let index = 0; index <= matcher.groupCount(); index++) groups.push(matcher.group(index) ?? undefined);
  return groups;
}

/** The pattern must be one in which `regexProblem` finds nothing. */
export function compileRegex(pattern: string, { ignoreCase = false }: { ignoreCase?: boolean } = {}): Regex {
  const program = programOf(pattern, ignoreCase ? RE2JS.CASE_INSENSITIVE : 0);

  function replace(text: string, most: number, replacement: (groups: Groups) => string): string {
    const matcher = program.matcher(text);
    let result = '';
    let end = 0;
    for (let count = 0; count < most && matcher.find(); count++) {
      // As in RE2, an empty match does not count where the one before it ended.
      if (count > 0 && matcher.end() === end) continue;
      result += text.slice(end, matcher.start()) + replacement(groupsOf(matcher));
      end = matcher.end();
    }
    return result + text.slice(end);
  }

  return {
    groupCount: program.groupCount(),
    test: (text) => program.test(text),
    matchesWhole: (text) => program.testExact(text),
    exec(text: string): Groups | undefined {
      const matcher = program.matcher(text);
      return matcher.find() ? groupsOf(matcher) : undefined;
    },
    replaceFirst: (text, template) => replace(text, 1, (groups) => expand(template, groups)),
    replaceAll: (text, replacement) => replace(text, Number.POSITIVE_INFINITY, replacement),
  };
}

/**
 * Runs a test once, and gives it back. re2js sets up a pattern's automaton at its first use, which the first request to
 * meet thousands of patterns would otherwise do for all of them in one go.
 */
export function warmedUp(test: (text: string) => boolean): (text: string) => boolean {
  test('/');
  return test;
}

/** A template that refers to a group which its pattern, a good one, does not have. */
export function replacementProblem(pattern: string, template: string): Complaint | undefined {
  const count = programOf(pattern).groupCount();
  const highest = highestGroupIn(template);
  if (highest <= count) return undefined;
  return {
    message: `The replacement uses group ${highest}, and the pattern has ${count}.`,
    remedy: 'Add the group, or write $$ for a dollar sign.',
  };
}
