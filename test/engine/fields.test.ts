import { Fields } from '../../src/engine';

test('a name is found in any case, and only letters have one', () => {
  const fields = new Fields(['X-Ab', '1', 'x-aB', '2', 'X^', '3']);
  expect([fields.get('x-ab'), fields.get('x^'), fields.get('x~'), fields.get('x-ac')]).toEqual([
    '1, 2',
    '3',
    undefined,
    undefined,
  ]);
});

test('the text of a prepared head follows every edit of its clone, and the head itself stays as it was', () => {
  const head = new Fields(['A', '1', 'B', '\xe9']).prepare();
  const copy = head.clone();
  copy.add('C', '3');
  expect(copy.text).toBe('A: 1\r\nB: \xe9\r\nC: 3\r\n');
  copy.set('a', '4');
  copy.append('C', '5');
  expect(copy.text).toBe('B: \xe9\r\na: 4\r\nC: 3, 5\r\n');
  expect(head.text).toBe('A: 1\r\nB: \xe9\r\n');
});
