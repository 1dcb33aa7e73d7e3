import { randomUUID } from 'node:crypto';
import { numbered, within } from '../../../src/control/etcd/connection';
import { createEtcdStore } from '../../../src/control/etcd/store';
import { intentsOf, planWrite } from '../../../src/control/ledger';
import { openEmbeddedStore } from '../../../src/control/store/embedded';
import { compactIfDue, entriesAt, latestState } from '../../../src/control/store/history';
import { configOf, EMPTY_STATE, type Revision, type State } from '../../../src/control/store/state';
import type { Store } from '../../../src/control/store/store';
import type { Site } from '../../../src/model/site';
import { scratchFolder } from '../../support/cleanup';
import { describeWith } from '../../support/programs';
import { connectEtcd, startEtcd, type TestEtcd } from '../support/etcd';
import { markedSite } from '../support/sites';

function planned(state: State, key: string, resource: Site | undefined) {
  const request = { changes: [{ kind: 'sites' as const, key, resource }], note: `write ${key}` };
  const { revision, next } = planWrite(state, intentsOf(state, request), request, 0);
  return { revision: revision as Revision, next };
}

async function write(store: Store, state: State, key: string, resource: Site | undefined) {
  const { revision, next } = planned(state, key, resource);
  expect(await store.append(revision)).toBe(true);
  return next;
}

async function writeMarks(store: Store, count: number, retention = { checkpointEvery: 4, revisions: 6, bytes: 1e9 }) {
  let state = await write(store, EMPTY_STATE, 'still', markedSite('still.test'));
  while (state.revision < count) {
    state = await write(store, state, 'a', markedSite('a.test', state.revision + 1));
    await compactIfDue(store, state, retention);
  }
  return state;
}

const numbersIn = async (store: Store, limit?: number) =>
  (await store.list(limit)).map(({ summary }) => summary.revision);

/** `newPlace` gives a function that opens one empty place, as often as it is called. */
function behavesAsAStore(newPlace: () => () => Promise<Store>) {
  test('starts empty', async () => {
    const store = await newPlace()();
    expect(await latestState(store)).toEqual(EMPTY_STATE);
    expect(await store.list()).toEqual([]);
    expect(await store.read(1)).toBeUndefined();
  });

  test('gives back what was written after it is opened again', async () => {
    const open = newPlace();
    const store = await open();
    let state = await write(store, EMPTY_STATE, 'constructor', markedSite('a.test', 'é'));
    state = await write(store, state, 'b', markedSite('b.test'));
    state = await write(store, state, 'b', undefined);
    const reopened = await open();
    expect(await latestState(reopened)).toEqual(state);
    expect((await reopened.list(2)).map(({ summary }) => summary)).toMatchObject([
      { revision: 3, note: 'write b', changes: [{ kind: 'sites', key: 'b', action: 'delete' }], changeCount: 1 },
      { revision: 2, changes: [{ action: 'create' }] },
    ]);
  });

  test('lets exactly one of several writers have a revision', async () => {
    const store = await newPlace()();
    const rivals = ['a', 'b', 'c', 'd'].map((key) => planned(EMPTY_STATE, key, markedSite(`${key}.test`)));
    const won = await Promise.all(rivals.map(({ revision }) => store.append(revision)));
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(await latestState(store)).toEqual(rivals[won.indexOf(true)].next);
  });

  test('refuses a revision of another history, though its number is next', async () => {
    const store = await newPlace()();
    await write(store, EMPTY_STATE, 'a', markedSite('a.test'));
    const elsewhere = planned(EMPTY_STATE, 'b', markedSite('b.test')).next;
    expect(await store.append(planned(elsewhere, 'c', markedSite('c.test')).revision)).toBe(false);
    expect(Object.keys(configOf((await latestState(store, elsewhere)).entries).sites ?? {})).toEqual(['a']);
  });

  test('keeps the identity of what has not changed for a reader that catches up', async () => {
    const store = await newPlace()();
    const known = await write(store, EMPTY_STATE, 'a', markedSite('a.test'));
    await write(store, known, 'b', markedSite('b.test'));
    const latest = await latestState(store, known);
    expect(latest.revision).toBe(2);
    expect(latest.entries.get('sites/a')).toBe(known.entries.get('sites/a'));
  });

  test('drops old revisions, and still has the resources that they wrote', async () => {
    const open = newPlace();
    const state = await writeMarks(await open(), 13);
    const store = await open();
    expect(await numbersIn(store)).toEqual([13, 12, 11, 10, 9, 8, 7]);
    expect(await latestState(store)).toEqual(state);
    expect(await latestState(store, EMPTY_STATE)).toEqual(state);
    expect(configOf((await entriesAt(store, state, 6)) as State['entries']).sites).toEqual({
      a: markedSite('a.test', 6),
      still: markedSite('still.test'),
    });
    expect(await entriesAt(store, state, 5)).toBeUndefined();
    expect(await entriesAt(store, state, 14)).toBeUndefined();
  });

  test('keeps the latest revision however small the budget', async () => {
    const open = newPlace();
    const state = await writeMarks(await open(), 4, { checkpointEvery: 4, revisions: 6, bytes: 1 });
    expect(await numbersIn(await open())).toEqual([4]);
    expect(await latestState(await open())).toEqual(state);
  });

  test("holds a site larger than etcd's request limit, in a revision and in a checkpoint", async () => {
    const open = newPlace();
    const store = await open();
    const lists = { long: Array.from({ length: 5000 }, (_, index) => `${index}é`.padEnd(1000, 'x')) };
    const state = await write(store, EMPTY_STATE, 'big', { hosts: ['big.test'], lists });
    const longIn = async () => JSON.stringify(configOf((await latestState(await open())).entries).sites?.big.lists);
    expect((await longIn()) === JSON.stringify(lists)).toBe(true);
    await store.compact(state, 1);
    expect((await longIn()) === JSON.stringify(lists)).toBe(true);
  });
}

describe('the embedded store', () => {
  behavesAsAStore(() => {
    const folder = scratchFolder();
    return () => openEmbeddedStore(folder);
  });
});

describeWith('etcd')('the etcd store', () => {
  let server: TestEtcd;
  beforeAll(async () => {
    server = await startEtcd();
  });

  behavesAsAStore(() => {
    const prefix = `/${randomUUID()}`;
    return async () => createEtcdStore(connectEtcd(server.url, { prefix }));
  });

  test('leaves no pieces of lost races, dropped revisions or old checkpoints', async () => {
    const etcd = connectEtcd(server.url);
    const store = createEtcdStore(etcd);
    const state = await writeMarks(store, 12);
    await Promise.all(['b', 'c'].map((key) => store.append(planned(state, key, markedSite(`${key}.test`)).revision)));
    expect(await etcd.range(within('revision-bodies'))).toHaveLength((await store.list()).length);
    expect(await etcd.range(within('checkpoint-bodies'))).toHaveLength(1);
  });

  test('knows its own write when the client has repeated the transaction', async () => {
    const etcd = connectEtcd(server.url);
    const transact = etcd.transact.bind(etcd);
    etcd.transact = (...call) => transact(...call).then(() => transact(...call));
    const store = createEtcdStore(etcd);
    const state = await write(store, EMPTY_STATE, 'a', markedSite('a.test'));
    expect(await latestState(store)).toEqual(state);
  });

  test('refuses a newer format, and reports a lost piece', async () => {
    const etcd = connectEtcd(server.url);
    const store = createEtcdStore(etcd);
    await write(store, EMPTY_STATE, 'a', markedSite('a.test'));
    await etcd.transact([], [{ delete: within(numbered('revision-bodies', 1)) }]);
    await expect(latestState(store)).rejects.toThrow(/damaged: revisions\/0+1 in etcd at .* lacks a piece/);
    await etcd.put('news/head', '{"format":2}');
    await expect(latestState(store)).rejects.toThrow(/has format 2, and this release of Selvedge reads format 1/);
  });
});
