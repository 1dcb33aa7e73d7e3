import { existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { planWrite } from '../../../src/control/ledger';
import { openEmbeddedStore } from '../../../src/control/store/embedded';
import { latestState } from '../../../src/control/store/history';
import { lockDirectory } from '../../../src/control/store/lock';
import type { Revision } from '../../../src/control/store/state';
import { scratchFolder } from '../../support/cleanup';
import { startTestNode } from '../support/node';
import { markAt, markedSite } from '../support/sites';

const fileOf = (folder: string, revision: number) =>
  join(folder, 'store', `revision-${String(revision).padStart(10, '0')}.jsonl`);

async function storeWith(revisions: number) {
  const node = await startTestNode();
  for (let mark = 1; mark <= revisions; mark++) await node.apply({ sites: { a: markedSite('a.test', mark) } });
  await node.close();
  return node.dataDirectory;
}

function contentsOf(folder: string) {
  return readdirSync(join(folder, 'store')).map((name) => [name, readFileSync(join(folder, 'store', name), 'utf8')]);
}

const edit = (file: string, change: (text: string) => string) =>
  writeFileSync(file, change(readFileSync(file, 'utf8')));

test.each<[string, (folder: string) => void, RegExp]>([
  ['a changed byte', (at) => edit(fileOf(at, 2), (text) => text.replace('"/2"', '"/7"')), /02\.jsonl does not match/],
  ['a cut file', (at) => edit(fileOf(at, 3), (text) => text.slice(0, -20)), /03\.jsonl does not match its checksum/],
  ['an empty file', (at) => writeFileSync(fileOf(at, 3), ''), /03\.jsonl is cut short/],
  ['garbage', (at) => writeFileSync(fileOf(at, 3), 'garbage\n'), /03\.jsonl cannot be parsed/],
  ['a missing revision', (at) => rmSync(fileOf(at, 2)), /lacks a revision/],
  ['a bad checkpoint', (at) => writeFileSync(join(at, 'store/checkpoint.jsonl'), 'null\n'), /has no format version/],
  [
    'a newer format',
    (at) => edit(fileOf(at, 3), (text) => text.replace('"format":1', '"format":2')),
    /has format 2, .* Run the newer release/,
  ],
])('%s stops the start with a clear error, and nothing is overwritten', async (_, damage, message) => {
  const dataDirectory = await storeWith(3);
  damage(dataDirectory);
  const before = contentsOf(dataDirectory);
  const config = { version: 1 as const, sites: { b: markedSite('b.test') } };
  await expect(startTestNode({ dataDirectory, config })).rejects.toMatchObject({
    name: 'StoreError',
    message: expect.stringMatching(message),
  });
  expect(contentsOf(dataDirectory)).toEqual(before);
});

test('a field of a newer release stops the start unquoted, until the resource is replaced', async () => {
  const dataDirectory = await storeWith(1);
  const store = await openEmbeddedStore(join(dataDirectory, 'store'));
  const intents = [{ kind: 'sites' as const, key: 'a', resource: { ...markedSite('a.test'), newKey: 'hush' } }];
  await store.append(planWrite(await latestState(store), { intents, warnings: [] }, {}, 0).revision as Revision);
  const { message } = await startTestNode({ dataDirectory }).catch((error) => error);
  expect(message).toMatch(/newKey.*newer release/s);
  expect(message).not.toContain('hush');
  const node = await startTestNode({ dataDirectory, config: { version: 1, sites: { a: markedSite('a.test', 3) } } });
  expect(await markAt(node, 'a.test')).toBe('3');
});

test('a revision that a crash left half written is as if it had never been', async () => {
  const dataDirectory = await storeWith(1);
  writeFileSync(`${fileOf(dataDirectory, 2)}.draft`, '{"format":1,"revis');
  const node = await startTestNode({ dataDirectory });
  expect(await markAt(node, 'a.test')).toBe('1');
  expect((await node.apply({ sites: { a: markedSite('a.test', 2) } })).revision).toBe(2);
});

test('a start from a checkpoint has every revision after it', async () => {
  const dataDirectory = await storeWith(23);
  expect(existsSync(join(dataDirectory, 'store/checkpoint.jsonl'))).toBe(true);
  const node = await startTestNode({ dataDirectory });
  expect(await markAt(node, 'a.test')).toBe('23');
  await node.client.rollback({ revision: 2 });
  expect(await markAt(node, 'a.test')).toBe('2');
});

(existsSync('/dev/full') ? test : test.skip)(
  'a full disk refuses the write, and the old config serves on',
  async () => {
    const node = await startTestNode({ dataDirectory: await storeWith(1) });
    const before = contentsOf(node.dataDirectory);
    symlinkSync('/dev/full', `${fileOf(node.dataDirectory, 2)}.draft`);
    await expect(node.apply({ sites: { a: markedSite('a.test', 2) } })).rejects.toMatchObject({
      code: 'unavailable',
      message: expect.stringMatching(/ENOSPC.*The disk is full/),
    });
    expect(await markAt(node, 'a.test')).toBe('1');
    expect(contentsOf(node.dataDirectory)).toEqual(before);
    expect((await node.apply({ sites: { a: markedSite('a.test', 2) } })).revision).toBe(2);
  },
);

test('only its owner may read the store', async () => {
  const dataDirectory = await storeWith(1);
  expect(statSync(join(dataDirectory, 'store')).mode & 0o777).toBe(0o700);
  expect(statSync(fileOf(dataDirectory, 1)).mode & 0o777).toBe(0o600);
});

describe('a data directory', () => {
  test.each([
    ['short', ''],
    ['too long for a socket', 'x'.repeat(150)],
  ])('whose path is %s serves one edge at a time', async (_, name) => {
    const dataDirectory = join(scratchFolder(), name);
    const first = await startTestNode({ dataDirectory });
    await expect(startTestNode({ dataDirectory })).rejects.toThrow(/Another edge is using .* its own --data-dir/);
    await expect(startTestNode({ dataDirectory })).rejects.toThrow(/Another edge/);
    await first.close();
    await startTestNode({ dataDirectory });
  });

  test('never goes to two that ask at once', async () => {
    const folder = scratchFolder();
    const tries = await Promise.allSettled([1, 2, 3].map(() => lockDirectory(folder)));
    const winners = tries.flatMap((outcome) => (outcome.status === 'fulfilled' ? outcome.value : []));
    await Promise.all(winners.map((unlock) => unlock()));
    expect(winners.length).toBeLessThan(2);
    expect(readdirSync(folder)).toEqual([]);
  });

  test('that is a file is refused by name', async () => {
    const dataDirectory = join(scratchFolder(), 'file');
    writeFileSync(dataDirectory, '');
    await expect(startTestNode({ dataDirectory })).rejects.toThrow(/Cannot create .*file .*--data-dir/);
  });
});
