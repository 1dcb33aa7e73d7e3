import fc from 'fast-check';
import { DiskShelf } from '../../src/cache/disk/disk-shelf';
import { SlabReader } from '../../src/cache/disk/slab-reader';
import type { Content } from '../../src/cache/store/store';
import { scratchFolder } from '../support/cleanup';
import { KB, onDisk } from './support';

const KEYS = ['a0', 'a1', 'a2', 'b0', 'b1', 'c0'];
const step = fc.record({
  action: fc.constantFrom('put', 'put', 'put', 'renew', 'touch', 'touch', 'remove', 'invalidate', 'write', 'reopen'),
  key: fc.constantFrom(...KEYS),
  length: fc.constantFrom(0, 500, 9 * KB, 20 * KB),
});

test('whatever is put, removed and evicted, a key gives its last record or none, also after a restart', async () => {
  const reader = new SlabReader();
  const property = fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 60 }), async (steps) => {
    const warnings: string[] = [];
    const options = { directory: scratchFolder(), seed: 1, diskBytes: 48 * KB, indexBytes: 0, bufferBytes: 0 };
    const open = () => new DiskShelf({ ...options, warn: (message) => warnings.push(message) });
    const expected = new Map<string, string>();
    let shelf = open();

    for (const [index, { action, key, length }] of steps.entries()) {
      if (action === 'remove' || action === 'renew') {
        shelf.remove(key);
        expected.delete(key);
      }
      if (action === 'put' || action === 'renew') {
        shelf.put({ key, group: key[0], stamp: index + 1, head: `${index}`, bytes: new Uint8Array(length) });
        expected.set(key, `${index}`);
      } else if (action === 'touch') shelf.touch(key);
      else if (action === 'invalidate') {
        shelf.removeGroup(key[0]);
        for (const other of KEYS) if (other[0] === key[0]) expected.delete(other);
      } else if (action === 'write') await shelf.flush();
      else if (action === 'reopen') {
        await shelf.close();
        shelf = open();
      }

      const place = shelf.get(key)?.place;
      const content = await new Promise<Content | string | undefined>((done) =>
        place && 'file' in place ? reader.read(place, key, undefined, done) : done(place),
      );
      expect([undefined, expected.get(key)]).toContain(typeof content === 'object' ? content.head : undefined);
    }
    await shelf.close();
    reader.close();
    expect(warnings).toEqual([]);
    expect(shelf.stats().diskBytes).toBeLessThanOrEqual(options.diskBytes);
  });
  await fc.assert(property, { seed: 5, numRuns: 40, endOnFailure: true });
});

test('a hot record that was removed and put again in one batch is carried forward', async () => {
  const { directory, warn } = onDisk().cache;
  const shelf = new DiskShelf({ directory, warn, seed: 1, diskBytes: 48 * KB, indexBytes: 0, bufferBytes: 0 });
  const put = (key: string) => shelf.put({ key, group: key, stamp: 1, head: '', bytes: new Uint8Array(9 * KB) });
  put('hot');
  shelf.remove('hot');
  put('hot');
  shelf.touch('hot');
  for (let index = 0; index < 12; index++) await shelf.flush().then(() => put(`cold ${index}`));
  await shelf.close();
  expect([shelf.get('hot')?.stamp, shelf.get('cold 0')]).toEqual([1, undefined]);
});
