import { attempt, EXPRESSION_LIMITS, type Parsed, refuse } from '../syntax/error';
import { checkLength, parseConditionText } from '../syntax/parse';
import { print } from '../syntax/print';
import { type Expression, join, literal } from '../tree';
import { convertCriterion } from './criterion';
import { Entry } from './entry';

export type { AlibabaCondition } from './types';

function isGroup(json: unknown): boolean {
  return typeof json === 'object' && json !== null && Object.keys(json).some((key) => /^(logic|criteria)$/i.test(key));
}

function convertGroup(json: unknown, place: string, depth: number): Expression {
  if (depth > EXPRESSION_LIMITS.depth) {
    refuse(1, `The condition nests more than ${EXPRESSION_LIMITS.depth} levels deep.`, 'Flatten or split it.');
  }
  const entry = new Entry(json, place, ['logic', 'criteria', 'negate']);
  const logic = entry.choice('logic', ['and', 'or']);
  const criteria = entry.get('criteria');
  if (!Array.isArray(criteria) || criteria.length === 0) {
    return entry.refuse('There are no criteria.', 'Set criteria to an array of one or more.');
  }
  const operands = criteria.map((criterion: unknown, index) => {
    const inner = `${place}.criteria[${index}]`;
    return isGroup(criterion) ? convertGroup(criterion, inner, depth + 1) : convertCriterion(criterion, inner);
  });
  const tree = join(logic, operands);
  return entry.flag('negate') ? { kind: 'not', operand: tree } : tree;
}

function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = Number(/position (\d+)/.exec(String(error))?.[1] ?? 0);
    const remedy = 'A condition that starts with { is an Alibaba CDN condition: check its quotes, commas and brackets.';
    return refuse(position + 1, 'This is not JSON.', remedy);
  }
}

export function isAlibabaJson(text: string): boolean {
  return /^\s*\{/.test(text);
}

export function parseAlibabaJson(text: string): Parsed {
  return attempt(() => {
    checkLength(text);
    const entry = new Entry(readJson(text), 'the condition', ['name', 'status', 'match']);
    // Its text must be within the limits too, since that is what a stack stores.
    const { tree, error } = parseConditionText(print(convertGroup(entry.get('match'), 'match', 1)), {
      phase: 'request',
    });
    if (!tree) return entry.refuse(error.message, error.remedy);
    return (entry.text('status') ?? 'enable').toLowerCase() === 'enable' ? tree : literal(false);
  });
}
