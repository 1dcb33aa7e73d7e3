import type { Expression, Member } from '../tree';

const COMPARISON = 5;
const VALUE = 6;
const BINDING: Partial<Record<Expression['kind'], number>> = {
  or: 1,
  xor: 2,
  and: 3,
  not: 4,
  compare: COMPARISON,
  in: COMPARISON,
  'in-list': COMPARISON,
};

function bindingOf(tree: Expression): number {
  return BINDING[tree.kind] ?? VALUE;
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** A quoted regex has no escapes, so one that holds a quote needs a raw string with a fence that it lacks. */
function quoteRegex(pattern: string): string {
  if (!pattern.includes('"') && !pattern.endsWith('\\')) return `"${pattern}"`;
  const longest = (pattern.match(/"#*/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = '#'.repeat(longest);
  return `r${fence}"${pattern}"${fence}`;
}

function printMember(member: Member): string {
  return member.kind === 'range' ? `${member.from}..${member.to}` : print(member);
}

function tighterThan(binding: number, tree: Expression): string {
  return bindingOf(tree) > binding ? print(tree) : `(${print(tree)})`;
}

/** The text that parses back to this tree, with no more parentheses than that takes. */
export function print(tree: Expression): string {
  switch (tree.kind) {
    case 'string':
      return quote(tree.value);
    case 'number':
    case 'boolean':
    case 'address':
      return String(tree.value);
    case 'field': {
      const key = tree.key === undefined ? '' : `[${quote(tree.key)}]`;
      return tree.name + key + (tree.index === undefined ? '' : `[${tree.index}]`);
    }
    case 'call':
      return `${tree.name}(${tree.args.map(print).join(', ')})`;
    case 'any':
    case 'all':
      return `${tree.kind}(${print(tree.operand)})`;
    case 'compare': {
      const { left, operator, right } = tree;
      const isRegex = operator === 'matches' && right.kind === 'string';
      const other = isRegex ? quoteRegex(right.value) : tighterThan(COMPARISON, right);
      return `${tighterThan(COMPARISON, left)} ${operator} ${other}`;
    }
    case 'in':
      return `${tighterThan(COMPARISON, tree.subject)} in {${tree.members.map(printMember).join(' ')}}`;
    case 'in-list':
      // A name that is none is quoted, so that the parser refuses it and never reads it as more of the condition.
      return `${tighterThan(COMPARISON, tree.subject)} in $${/^\w+$/.test(tree.list) ? tree.list : quote(tree.list)}`;
    case 'not':
      return `not ${tighterThan(bindingOf(tree) - 1, tree.operand)}`;
    default:
      return tree.operands.map((operand) => tighterThan(bindingOf(tree), operand)).join(` ${tree.kind} `);
  }
}
