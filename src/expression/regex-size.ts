const MOST_CHARACTERS = 8 * 2 ** 10;
const MOST_WRITTEN_OUT = 20_000;
const MOST_UNICODE_CLASSES = 32;

/** Quoted text, an escape, a class, a counted repeat, or one character. Closing marks are optional, so none backtracks. */
const TOKEN = /\\Q(.*?)(?:\\E|$)|\\[pPx]\{[^}]*\}?|\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*\]?|\{(\d+)(?:,(\d*))?\}|./gs;

/** Within a token: a named class, or a range that ends beyond Latin-1. Any other escape is passed over whole. */
const UNICODE_CLASS = /(\\[pP]|-\\x\{0*[1-9a-fA-F][\da-fA-F]{2}|-\\?[\u0100-\uffff])|\\./gs;

/** About how many characters the pattern would have with `a{3}` written as `aaa`. A class counts as one. */
function writtenOut(pattern: string): number {
  const groupStarts: number[] = [];
  let total = 0;
  let last = 0;
  for (const [token, quoted, least, most] of pattern.matchAll(TOKEN)) {
    if (least !== undefined) total += last * Math.max(Number(most || least) - 1, 0);
    else {
      if (token === '(') groupStarts.push(total);
      total += quoted?.length ?? 1;
      last = token === ')' ? total - (groupStarts.pop() ?? 0) : 1;
    }
    if (total > MOST_WRITTEN_OUT) break;
  }
  return total;
}

/** Each is built from tables, and without case a range is folded character by character. */
function unicodeClasses(pattern: string): number {
  return [...pattern.matchAll(TOKEN)]
    .flatMap(([token, quoted]) => (quoted === undefined ? [...token.matchAll(UNICODE_CLASS)] : []))
    .filter(([, found]) => found !== undefined).length;
}

/** Asked before a pattern is compiled, since compiling is what takes long. */
export function sizeProblem(pattern: string): string | undefined {
  if (pattern.length > MOST_CHARACTERS) return `The limit for a regex is ${MOST_CHARACTERS} characters.`;
  if (writtenOut(pattern) > MOST_WRITTEN_OUT) {
    return `The limit for a regex is ${MOST_WRITTEN_OUT} characters, with its repeats written out.`;
  }
  if (unicodeClasses(pattern) <= MOST_UNICODE_CLASSES) return undefined;
  return `The limit for a regex is ${MOST_UNICODE_CLASSES} Unicode classes, such as \\pL or a range that ends beyond \\xFF.`;
}
