import { LISTS } from './arbitraries';

// The language as its manual states it, with no thought for speed and nothing shared with the compiler.

function read({ name, index }, request, item) {
  if (name === 'http.host') return request.host;
  if (name === 'ip.src') return request.ip;
  if (name === 'http.request.uri.path') return request.path;
  if (name === 'http.request.uri.path.extension') return /\.([^./]*)$/.exec(request.path)?.[1] ?? '';
  if (name === 'http.request.uri.args') return request.args[0];
  if (index !== undefined) return index === '*' ? item : request.lines[index];
  return request.lines.length > 0 ? request.lines.join(', ') : undefined;
}

function fits(text: string, pattern: string, singleCharacter: boolean): boolean {
  if (pattern === '') return text === '';
  if (pattern[0] === '*') {
    return (
      fits(text, pattern.slice(1), singleCharacter) || (text !== '' && fits(text.slice(1), pattern, singleCharacter))
    );
  }
  const escaped = pattern[0] === '\\';
  const same = text[0] === pattern[escaped ? 1 : 0] || (singleCharacter && pattern[0] === '?' && text !== '');
  return same && fits(text.slice(1), pattern.slice(escaped ? 2 : 1), singleCharacter);
}

const toNumber = (value) => (/^-?\d+(\.\d+)?$/.test(value) ? Number(value) : undefined);

const RELATIONS = {
  eq: (a, b) => a === b,
  lt: (a, b) => a < b,
  le: (a, b) => a <= b,
  gt: (a, b) => a > b,
  ge: (a, b) => a >= b,
  contains: (a, b) => a.includes(b),
  starts_with: (a, b) => a.startsWith(b),
  ends_with: (a, b) => a.endsWith(b),
  wildcard: (a, b) => fits(a.toLowerCase(), b.toLowerCase(), false),
  'strict wildcard': (a, b) => fits(a, b, false),
  glob: (a, b) => fits(a, b, true),
};

function relates(operator: string, a, b, caseless: boolean): boolean {
  if (operator === 'ne') return !relates('eq', a, b, caseless);
  if (typeof b === 'number') a = toNumber(a);
  if (a === undefined || b === undefined) return false;
  if (operator === 'matches') return new RegExp(b, caseless ? 'i' : '').test(a);
  return caseless ? RELATIONS[operator](a.toLowerCase(), b.toLowerCase()) : RELATIONS[operator](a, b);
}

function isMember(value, member, caseless: boolean): boolean {
  if (member.kind === 'range') return value >= member.from && value <= member.to;
  if (member.kind !== 'address') return relates('eq', value, member.value, caseless);
  const [, last, bits] = /(\d+)\/(\d+)/.exec(member.value).map(Number);
  return value.split('.')[3] >> (32 - bits) === last >> (32 - bits);
}

const FUNCTIONS = {
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
  len: (text) => text.length,
  concat: (a, b) => a + b,
  substring: (text, start, end) => text.slice(start, end),
  to_number: toNumber,
};

export function interpret(tree, request, item?: string) {
  const of = (part) => interpret(part, request, item);
  const isHost = (part) => part.name === 'http.host';
  switch (tree.kind) {
    case 'field':
      return read(tree, request, item);
    case 'not':
      return !of(tree.operand);
    case 'and':
      return tree.operands.every(of);
    case 'or':
      return tree.operands.some(of);
    case 'xor':
      return tree.operands.filter(of).length % 2 === 1;
    case 'any':
      return request.lines.some((line) => interpret(tree.operand, request, line));
    case 'all':
      return (request.lines.length > 0 ? request.lines : [undefined]).every((line) =>
        interpret(tree.operand, request, line),
      );
    case 'compare':
      return relates(tree.operator, of(tree.left), of(tree.right), isHost(tree.left) || isHost(tree.right));
    case 'in':
      return tree.members.some((member) => isMember(of(tree.subject), member, isHost(tree.subject)));
    case 'in-list':
      return LISTS[tree.list].some((entry) => relates('eq', of(tree.subject), String(entry), isHost(tree.subject)));
    case 'call': {
      const args = tree.args.map(of);
      if (tree.name === 'exists') return args[0] !== undefined;
      if (tree.name === 'coalesce') return args[0] ?? args[1];
      if (tree.name in RELATIONS) return relates(tree.name, args[0], args[1], isHost(tree.args[0]));
      return args.includes(undefined) ? undefined : FUNCTIONS[tree.name](...args);
    }
    default:
      return tree.value;
  }
}
