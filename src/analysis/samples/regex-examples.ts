import { programOf } from '../../expression/regex';

/** One step of the program that re2js compiles a pattern to, which is that of Go's regexp/syntax. */
interface Instruction {
  readonly op: number;
  readonly out: number;
  readonly arg: number;
  /** One character, or the ends of ranges. */
  readonly runes: ArrayLike<number>;
}

const OP = { alt: 1, altMatch: 2, fail: 5, match: 6, rune: 8, anyButNewline: 11 };
const FOLDS_CASE = 1;
const MOST_EXAMPLES = 24;
const MOST_INSTRUCTIONS = 2000;
const PLAIN_FIRST = [...'xa1zA09Z-_./=']
  .concat(Array.from({ length: 95 }, (_, index) => String.fromCharCode(0x7e - index)))
  .map((char) => char.charCodeAt(0));

/** A character that a step takes, and then one of each other sort that it takes too. */
function charactersOf({ op, arg, runes }: Instruction): string[] {
  if (op < OP.rune || op > OP.anyButNewline) return [''];
  const ends = Array.from(runes);
  const [first = 0] = ends;
  if (runes.length === 1) {
    const char = String.fromCodePoint(first);
    return [arg & FOLDS_CASE ? char.toLowerCase() : char];
  }
  const takes = (code: number): boolean =>
    ends.some((low, index) => index % 2 === 0 && code >= low && code <= (runes[index + 1] as number));
  const plain = PLAIN_FIRST.filter(takes).map((code) => String.fromCharCode(code));
  const sorts = [/[a-z]/, /\d/, /[A-Z]/, /[-_]/, /\//].flatMap((sort) => plain.find((char) => sort.test(char)) ?? []);
  return sorts.length > 0 ? sorts : [plain[0] ?? String.fromCodePoint(first)];
}

interface Edge {
  readonly from: number;
  readonly to: number;
  readonly characters: readonly string[];
}

/** The text along a route with the fewest steps, from `origin` to each step, or with `backwards` from each to it. */
function shortest(edges: readonly Edge[], origin: number, backwards: boolean): Map<number, string> {
  const texts = new Map([[origin, '']]);
  for (const [at, text] of texts) {
    for (const { from, to, characters } of edges) {
      const [near, far] = backwards ? [to, from] : [from, to];
      if (near === at && !texts.has(far)) texts.set(far, backwards ? characters[0] + text : text + characters[0]);
    }
  }
  return texts;
}

/** Texts that between them take every branch of a valid pattern. Anchors are ignored, so some may not match. */
export function regexExamples(pattern: string): string[] {
  const { inst: steps, start }: { inst: Instruction[]; start: number } = programOf(pattern).re2().prog;
  if (steps.length > MOST_INSTRUCTIONS) return [];
  const edges = steps.flatMap((step, from): Edge[] => {
    if (step.op === OP.fail || step.op === OP.match) return [];
    const targets = step.op === OP.alt || step.op === OP.altMatch ? [step.out, step.arg] : [step.out];
    return targets.map((to) => ({ from, to, characters: charactersOf(step) }));
  });
  const heads = shortest(edges, start, false);
  const tails = shortest(
    edges,
    steps.findIndex(({ op }) => op === OP.match),
    true,
  );
  const through = ({ from, to }: Edge, middle: string): string[] =>
    heads.has(from) && tails.has(to) ? [heads.get(from) + middle + tails.get(to)] : [];
  const plain = edges.flatMap((edge) => through(edge, edge.characters[0] ?? ''));
  const varied = edges.flatMap((edge) => edge.characters.slice(1).flatMap((char) => through(edge, char)));
  return [...new Set([...plain, ...varied])].slice(0, MOST_EXAMPLES);
}
