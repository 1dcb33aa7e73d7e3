import { LineBuffer } from '../../../src/edge/access-log/line-buffer';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function bufferOf(atomicBytes: number, outcome: () => Promise<void> = async () => {}) {
  const writes: string[] = [];
  const warnings: string[] = [];
  const write = (bytes: Buffer) => outcome().then(() => void writes.push(bytes.toString()));
  const buffer = new LineBuffer({ atomicBytes, write, close: async () => {} }, 20, (text) => warnings.push(text));
  const add = async (...lines: string[]) => {
    for (const line of lines) buffer.add(line);
    await jest.advanceTimersByTimeAsync(100);
  };
  return { buffer, writes, warnings, add };
}

test('a write holds as many whole lines as cannot be split', async () => {
  const { add, writes } = bufferOf(6);
  await add('a', 'bcd', 'é', 'too long', 'f');
  expect(writes).toEqual(['a\nbcd\n', 'é\n', 'too long\n', 'f\n']);
});

test('while the destination stalls, lines past the capacity are dropped and counted', async () => {
  let resume = () => {};
  const stalled = new Promise<void>((resolve) => {
    resume = resolve;
  });
  const { buffer, add, writes, warnings } = bufferOf(100, () => stalled);
  await add('first');
  await add(...Array(5).fill('ten bytes.'));
  resume();
  await add();
  expect(writes).toEqual(['first\n', 'ten bytes.\nten bytes.\n']);
  expect(buffer.dropped).toBe(3);
  expect(warnings).toEqual([expect.stringContaining('losing lines'), expect.stringContaining('lost so far: 3')]);
});

test('a failing destination is reported once, and written to again when it recovers', async () => {
  let isFull = true;
  const { buffer, add, writes, warnings } = bufferOf(100, async () => {
    if (isFull) throw new Error('ENOSPC');
  });
  await add('a', 'b');
  await add('c');
  isFull = false;
  await add('d');
  expect([writes, buffer.dropped]).toEqual([['d\n'], 3]);
  expect(warnings).toEqual([expect.stringContaining('ENOSPC'), expect.stringContaining('written again')]);
});

test('closing gives up on a destination that has stalled', async () => {
  const { buffer, add } = bufferOf(100, () => new Promise(() => {}));
  await add('a');
  const closed = jest.fn();
  buffer.close().then(closed);
  await jest.advanceTimersByTimeAsync(2000);
  expect(closed).toHaveBeenCalled();
});
