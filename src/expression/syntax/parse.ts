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

function parse(text: string, phase: Phase, finish: (whole: Placed) => Expression): Parsed {
  return attempt(() => {
    checkLength(text);
    return finish(new Parser(text, phase).whole());
  });
}

export function parseConditionText(text: string, { phase }: ParseOptions): Parsed {
  return parse(text, phase, checkCondition);
}

/** Parses and type-checks an expression of any type. */
export function parseValue(text: string, { phase }: ParseOptions): Parsed {
  return parse(text, phase, ({ tree }) => tree);
}
