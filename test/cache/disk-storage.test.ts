import fc from 'fast-check';
import { DiskStorage } from '../../src/cache/disk/disk-storage';
import { SlabReader } from '../../src/cache/disk/slab-reader';
import type { Content } from '../../src/cache/storage-backend';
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
    const open = () => new DiskStorage({ ...options, warn: (message) => warnings.push(message) });
    const expected = new Map<string, string>();
    let backend = open();

    for (const [index, { action, key, length }] of steps.entries()) {
      if (action === 'remove' || action === 'renew') {
        backend.remove(key);
        expected.delete(key);
      }
      if (action === 'put' || action === 'renew') {
        backend.put({ key, group: key[0], version: index + 1, head: `${index}`, bytes: new Uint8Array(length) });
        expected.set(key, `${index}`);
      } else if (action === 'touch') backend.touch(key);
      else if (action === 'invalidate') {
        backend.removeGroup(key[0]);
        for (const other of KEYS) if (other[0] === key[0]) expected.delete(other);
      } else if (action === 'write') await backend.flush();
      else if (action === 'reopen') {
        await backend.close();
        backend = open();
      }

      const place = backend.get(key)?.place;
      const content = await new Promise<Content | string | undefined>((done) =>
        place && 'file' in place ? reader.read(place, key, undefined, done) : done(place),
      );
      expect([undefined, expected.get(key)]).toContain(typeof content === 'object' ? content.head : undefined);
    }
    await backend.close();
    reader.close();
    expect(warnings).toEqual([]);
    expect(backend.stats().diskBytes).toBeLessThanOrEqual(options.diskBytes);
  });
  await fc.assert(property, { seed: 5, numRuns: 40, endOnFailure: true });
});

test('a hot record that was removed and put again in one batch is carried forward', async () => {
  const { directory, warn } = onDisk().cache;
  const backend = new DiskStorage({ directory, warn, seed: 1, diskBytes: 48 * KB, indexBytes: 0, bufferBytes: 0 });
  const put = (key: string) => backend.put({ key, group: key, version: 1, head: '', bytes: new Uint8Array(9 * KB) });
  put('hot');
  backend.remove('hot');
  put('hot');
  backend.touch('hot');
  for (let index = 0; index < 12; index++) await backend.flush().then(() => put(`cold ${index}`));
  await backend.close();
  expect([backend.get('hot')?.version, backend.get('cold 0')]).toEqual([1, undefined]);
});
