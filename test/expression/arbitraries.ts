import fc from 'fast-check';
import type { Expression } from '../../src/expression';

/** Few letters, so that comparisons often hold. */
const word = fc.string({ unit: fc.constantFrom('a', 'a', 'b', 'A', '1', '/', '.'), maxLength: 3 });
const pathLike = fc.constantFrom('/', '/a', '/a/', '/ab', '/a/b.a', '/A.b', '/b/1.a');
const plainText = fc.oneof(word, pathLike, fc.constantFrom('a.test', 'A.TEST', 'b.test', '1', '10', '-1'));

/** Everything that could end a string or start an escape. */
export const trickyText = fc.oneof(
  fc.string({
    unit: fc.constantFrom('"', "'", '\\', '#', 'r', 'x41', ' or true', '\n', '\0', '$', '{', '}', ')', 'é'),
  }),
  fc.string({ unit: 'binary' }),
);

const pattern = fc.string({ unit: fc.constantFrom('a', 'A', 'b', '/', '.', '*', '*', '?', '\\*'), maxLength: 5 });
const regex = fc
  .tuple(
    fc.constantFrom('', '^', '^/'),
    fc.array(fc.constantFrom('a', 'b', '/', 'A', 'a?', 'b*', '\\.', '.+', '(a|b)', '[^a]', '|a', '"'), {
      maxLength: 3,
    }),
    fc.constantFrom('', '$', '\\\\'),
  )
  .map(([start, middle, end]) => start + middle.join('') + end);

const string = (value: string) => ({ kind: 'string', value });
const field = (name: string, more = {}) => ({ kind: 'field', name, ...more });
const call = (name: string, ...args) => fc.tuple(...args).map((given) => ({ kind: 'call', name, args: given }));
const compare = (left, operators: string[], right) =>
  fc.record({ kind: fc.constant('compare'), operator: fc.constantFrom(...operators), left, right });
const among = (subject, member) =>
  fc.record({ kind: fc.constant('in'), subject, members: fc.array(member, { maxLength: 3 }) });

const RELATIONS = ['eq', 'ne', 'lt', 'le', 'gt', 'ge'];
const urlField = fc.constantFrom(
  ...['http.host', 'http.request.uri.path', 'http.request.uri.path.extension'].map((name) => field(name)),
);
const keyedField = fc.constantFrom(
  field('http.request.headers', { key: 'X-A' }),
  field('http.request.headers', { key: 'x-a', index: 1 }),
  field('http.request.uri.args', { key: 'a' }),
);
const each = fc.constant(field('http.request.headers', { key: 'x-a', index: '*' }));
const integer = fc.integer({ min: -2, max: 11 });
const numeral = integer.map((value) => ({ kind: 'number', value }));
const range = fc.tuple(integer, fc.nat(3)).map(([from, size]) => ({ kind: 'range', from, to: from + size }));
const address = fc.nat(15).map((last) => `10.0.0.${last}`);
const network = fc
  .tuple(address, fc.integer({ min: 28, max: 32 }))
  .map((parts) => ({ kind: 'address', value: parts.join('/') }));

/** Well-typed conditions whose string literals come from `literals`. */
export function conditions(literals = plainText): fc.Arbitrary<Expression> {
  const quoted = literals.map(string);
  const shallow = { maxDepth: 3, depthSize: 'large' } as const;
  return fc.letrec((tie) => ({
    text: fc.oneof(
      { maxDepth: 2 },
      { arbitrary: fc.oneof(urlField, keyedField), weight: 8 },
      call('lower', tie('text')),
      call('upper', tie('text')),
      call('concat', tie('text'), quoted),
      call('coalesce', tie('text'), quoted),
      call('substring', tie('text'), numeral, numeral),
    ),
    number: fc.oneof(call('len', tie('text')), call('to_number', tie('text')), keyedField),
    test: fc.oneof(
      compare(tie('text'), [...RELATIONS, 'contains'], fc.oneof(quoted, quoted, tie('text'))),
      compare(urlField, ['eq'], quoted),
      compare(tie('text'), ['wildcard', 'strict wildcard'], pattern.map(string)),
      compare(tie('text'), ['matches'], regex.map(string)),
      compare(tie('number'), RELATIONS, numeral),
      among(tie('text'), quoted),
      among(call('len', tie('text')), fc.oneof(numeral, range)),
      among(fc.constant(field('ip.src')), network),
      fc.record({ kind: fc.constant('in-list'), subject: tie('text'), list: fc.constant('words') }),
      call('starts_with', tie('text'), quoted),
      call('ends_with', tie('text'), quoted),
      call('glob', tie('text'), pattern.map(string)),
      call('exists', tie('text')),
      fc.record({ kind: fc.constantFrom('any', 'all'), operand: compare(each, RELATIONS, quoted) }),
      fc.record({ kind: fc.constant('boolean'), value: fc.boolean() }),
    ),
    condition: fc.oneof(
      shallow,
      { arbitrary: tie('test'), weight: 6 },
      fc.record({ kind: fc.constant('not'), operand: tie('condition') }),
      compare(tie('condition'), ['eq', 'ne'], tie('condition')),
      {
        arbitrary: fc.record({
          kind: fc.constantFrom('and', 'or', 'xor'),
          operands: fc.array(tie('condition'), { minLength: 2, maxLength: 3 }),
        }),
        weight: 4,
      },
    ),
  })).condition as fc.Arbitrary<Expression>;
}

export const requests = fc.record({
  host: fc.constantFrom('a.test', 'b.test'),
  path: pathLike,
  lines: fc.array(plainText, { maxLength: 2 }),
  args: fc.array(plainText, { maxLength: 2 }),
  ip: address,
});

export const LISTS = { words: ['a', '/a', 'A.TEST', 1] };
