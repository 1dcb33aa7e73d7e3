import fc from 'fast-check';
import {
  compileCondition,
  concat,
  guardOf,
  isOnlyGuard,
  nodesOf,
  parseCondition,
  parseValue,
  print,
  request,
} from '../../src/expression';
import { conditions, LISTS, requests, trickyText } from './arbitraries';
import { computed, factsOf, holds, treeOf, wire } from './facts';
import { interpret } from './interpreter';

const check = (property, numRuns: number) => fc.assert(property, { seed: 20_240_115, numRuns });

const factsFor = ({ host, path, lines, args, ip }) =>
  factsOf({ url: `http://${host}${path}?${args.map((arg) => `a=${arg}`).join('&')}`, headers: { 'x-a': lines }, ip });

test('printing a tree and parsing that gives the same tree', () => {
  check(
    fc.property(conditions(trickyText), (tree) => {
      expect(treeOf(print(tree))).toEqual(tree);
    }),
    500,
  );
});

test('a compiled condition agrees with a plain interpreter, and its guard holds whenever it does, or only then', () => {
  const seen = { matched: 0, missed: 0, guarded: 0, onlyGuard: 0 };
  check(
    fc.property(conditions(), fc.array(requests, { minLength: 6, maxLength: 6 }), (tree, samples) => {
      const matches = compileCondition(tree, LISTS);
      const guard = guardOf(tree, LISTS);
      for (const sample of samples) {
        const facts = factsFor(sample);
        const expected = interpret(tree, sample);
        if (matches(facts) !== expected) throw new Error(`${print(tree)} should be ${expected}`);
        seen[expected ? 'matched' : 'missed']++;
        if (!guard || (!expected && !isOnlyGuard(tree, LISTS))) continue;
        seen[expected ? 'guarded' : 'onlyGuard']++;
        const passes = (value: string) =>
          guard.by === 'prefix' ? facts.path.startsWith(value) : facts[guard.by] === value;
        expect(guard.values.some(passes)).toBe(expected);
      }
    }),
    1500,
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(20);
});

test('any string given to the builder stays a literal', () => {
  const header = request.header('x-a');
  check(
    fc.property(trickyText, (text) => {
      const built = [
        header.eq(text),
        header.in('a', text),
        header.wildcard(text),
        request.cookie(text).startsWith(text),
      ];
      for (const condition of built) expect(treeOf(condition)).toEqual(condition.tree);
      expect(holds(header.eq(text), { headers: { 'x-a': wire(text) } })).toBe(true);
      expect(computed(concat(text, 1))).toBe(`${wire(text)}1`);

      // Where not every string will do, a wrong one is refused and never read as more of the condition.
      for (const condition of [
        header.matches(text),
        header.inList(text),
        request.ip.in(text),
        request.header(text).exists(),
      ]) {
        const { tree } = parseCondition(String(condition), { phase: 'request' });
        if (tree) expect(nodesOf(tree)).toEqual(nodesOf(condition.tree));
      }
    }),
    300,
  );
});

test('any text gives a tree that compiles, or an error with a column', () => {
  const pieces = `( ) { } [ ] , " ' r#" \\ * .. $a ! and or xor not in eq ~ strict wildcard any( all( lower( concat( regex_replace(
    time_between( ssl true ip.src http.host http.request.headers["a"] [*] [0] "a" "(" "$9" 1 -1 1..2 ::1 1.1.1.1/8 __proto__`;
  const piece = fc.constantFrom(...pieces.split(/\s+/));
  const damaged = fc.tuple(conditions(), fc.nat(), fc.nat(8), piece).map(([tree, position, cut, inserted]) => {
    const text = print(tree);
    const at = position % text.length;
    return text.slice(0, at) + inserted + text.slice(at + cut);
  });
  const criterion = fc.record(
    {
      matchType: fc.constantFrom('uri', 'extension', 'ngxvar', 'header', 'clientip', 'geolocation', 'time', 'range'),
      matchOperator: fc.constantFrom('equals', 'contains', 'exists', 'regex', 'gt'),
      matchObject: fc.oneof(trickyText, fc.constant('XFF_IP'), fc.jsonValue({ maxDepth: 1 })),
      matchValue: fc.oneof(trickyText, piece, fc.jsonValue({ maxDepth: 1 })),
    },
    { requiredKeys: ['matchType', 'matchOperator'] },
  );
  const alibaba = fc
    .array(fc.oneof(criterion, criterion, fc.jsonValue({ maxDepth: 1 })), { maxLength: 2 })
    .map((criteria) => JSON.stringify({ match: { logic: 'or', criteria } }));
  const soup = fc.array(piece).map((parts) => parts.join(' '));

  check(
    fc.property(fc.oneof(trickyText, soup, damaged, alibaba), (text) => {
      for (const parse of [parseCondition, parseValue]) {
        const { tree, error } = parse(text, { phase: 'response' });
        if (tree) {
          const lists = Object.fromEntries(nodesOf(tree).flatMap((node) => ('list' in node ? [[node.list, []]] : [])));
          compileCondition(tree, lists)(factsOf());
        } else if (!(error.column >= 1 && error.column <= text.length + 1 && error.message && error.remedy)) {
          throw new Error(JSON.stringify(error));
        }
      }
    }),
    2000,
  );
});
