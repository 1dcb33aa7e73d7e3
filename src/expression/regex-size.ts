const MOST_CHARACTERS = 8 * 2 ** 10;
const MOST_WRITTEN_OUT = 100_000;

/** Quoted text, an escape, a class, a counted repeat, or one character. Closing marks are optional, so none backtracks. */
const TOKEN = /\\Q(.*?)(?:\\E|$)|\\[pPx]\{[^}]*\}?|\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*\]?|\{(\d+)(?:,(\d*))?\}|./gs;

/** About how many characters the pattern would have with `a{3}` written as `aaa`. A class counts as one. */
function writtenOut(pattern: string): number {
  const groupStarts: number[] = [];
  let total = 0;
  let last = 0;
  for (const [token, quoted, least, most] of pattern.matchAll(TOKEN)) {
    if (token === '(') groupStarts.push(total);
    else if (token === ')') last = total - (groupStarts.pop() ?? 0);
    else if (least !== undefined) total += last * Math.max(Number(most || least) - 1, 0);
    else {
      last = 1;
      total += quoted?.length ?? 1;
    }
    if (total > MOST_WRITTEN_OUT) break;
  }
  return total;
}

/** Asked before a pattern is compiled, since compiling is what takes long. */
export function sizeProblem(pattern: string): string | undefined {
  if (pattern.length > MOST_CHARACTERS) return `The limit for a regex is ${MOST_CHARACTERS} characters.`;
  if (writtenOut(pattern) <= MOST_WRITTEN_OUT) return undefined;
  return `The limit for a regex is ${MOST_WRITTEN_OUT} characters, with its repeats written out.`;
}
