import fc from 'fast-check';
import { Fields } from '../../../src/engine';
import { prepareLines } from '../../../src/engine/http/prepared-lines';

test('a name is found in any case, and only letters have one', () => {
  const fields = new Fields(['X-Ab', '1', 'x-aB', '2', 'X^', '3']);
  expect([fields.get('x-ab'), fields.get('x^'), fields.get('x~'), fields.get('x-ac')]).toEqual([
    '1, 2',
    '3',
    undefined,
    undefined,
  ]);
});

test('fields that start with prepared lines act as plain ones do, and leave those lines as they were', () => {
  const name = fc.constantFrom('Age', 'age', 'Content-Length', 'Set-Cookie', 'Vary', 'Wary', 'X-Frame-Options');
  const line = fc.tuple(name, fc.constantFrom('1', '20', '', '\xe9'));
  const edit = fc.tuple(fc.constantFrom('add', 'set', 'append', 'remove', 'clone'), line);
  const seen = (fields, lower) => [
    [fields.text, fields.raw, [...fields], fields.contentLength],
    [fields.has(lower), fields.get(lower), fields.all(lower)],
  ];
  fc.assert(
    fc.property(fc.array(line, { maxLength: 5 }), fc.array(edit, { maxLength: 6 }), (start, edits) => {
      const prepared = prepareLines(Object.freeze(start.flat()));
      let pair = [new Fields(start.flat()), new Fields([], prepared)];
      for (const [op, [name, value]] of edits) {
        const lower = name.toLowerCase();
        expect(seen(pair[1], lower)).toEqual(seen(pair[0], lower));
        if (op === 'clone') pair = pair.map((fields) => fields.clone());
        else for (const fields of pair) op === 'remove' ? fields.remove(lower) : fields[op](name, value);
        expect(seen(pair[1], lower)).toEqual(seen(pair[0], lower));
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
