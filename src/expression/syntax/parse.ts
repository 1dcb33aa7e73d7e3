import type { Expression, Phase } from '../tree';
import { checkCondition, type Placed } from './check';
import { attempt, EXPRESSION_LIMITS, type Parsed, refuse } from './error';
import { Parser } from './parser';

export interface ParseOptions {
  readonly phase: Phase;
}

export function checkLength(text: string): void {
  if (Buffer.byteLength(text) <= EXPRESSION_LIMITS.bytes) return;
  const message = `The expression is longer than ${EXPRESSION_LIMITS.bytes / 2 ** 10} KB.`;
  refuse(1, message, "Move its values to one of the site's lists, and test them with `in $name`.");
}

type Finish = (whole: Placed) => Expression;

/** A rule's expressions are parsed to check them, and right afterwards for their trees. */
const recent: { text: string; phase: Phase; finish: Finish; parsed: Parsed }[] = [];
const MOST_RECENT = 4;

function parse(text: string, phase: Phase, finish: Finish): Parsed {
  for (const known of recent) {
    // All that may be asked before there is a response means the same once there is one.
    const suits = known.phase === phase || phase === 'response';
    if (known.text === text && known.finish === finish && suits) return known.parsed;
  }
  const parsed = attempt(() => {
    checkLength(text);
    return finish(new Parser(text, phase).whole());
  });
  if (parsed.tree && recent.push({ text, phase, finish, parsed }) > MOST_RECENT) recent.shift();
  return parsed;
}

const anyType: Finish = ({ tree }) => tree;

export function parseConditionText(text: string, { phase }: ParseOptions): Parsed {
  return parse(text, phase, checkCondition);
}

/** Parses and type-checks an expression of any type. */
export function parseValue(text: string, { phase }: ParseOptions): Parsed {
  return parse(text, phase, anyType);
}
