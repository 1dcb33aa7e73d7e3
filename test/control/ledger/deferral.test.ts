import fc from 'fast-check';
import { intentsOf, planWrite } from '../../../src/control/ledger';
import type { ApplyRequest } from '../../../src/control/messages';
import { configOf, EMPTY_STATE, type State } from '../../../src/control/store/state';
import type { Change, Config } from '../../../src/model/config';
import { startTestNode } from '../support/node';
import { markAt, markedSite } from '../support/sites';

const HOUR = 3_600_000;

function write(state: State, request: ApplyRequest, now = 0) {
  return planWrite(state, intentsOf(state, request), request, now);
}

const deployed = (config: Omit<Config, 'version'>, owner = 'shop', state = EMPTY_STATE) =>
  write(state, { config: { version: 1, ...config }, owner }).next;
const step = (state: State, change: Change, now = 0) =>
  write(state, { changes: [change], owner: 'shop', defer: true }, now);
const site = (key: string, ...hosts: string[]): Change => ({
  kind: 'sites',
  key,
  resource: hosts.length > 0 ? { hosts } : undefined,
});
const sitesOf = (state: State) => configOf(state.entries).sites;

test('two sites swap hosts in one revision, across a restart, and no request meets the middle', async () => {
  const first = await startTestNode();
  const options = { owner: 'shop', defer: true };
  const sites = { a: markedSite('a.test', 'a'), b: markedSite('b.test', 'b') };
  await first.client.apply({ config: { version: 1, sites }, ...options });

  const changes = [{ kind: 'sites' as const, key: 'a', resource: markedSite('b.test', 'a') }];
  expect(await first.client.apply({ changes, ...options, dryRun: true })).toMatchObject({ deferred: true });
  expect((await first.client.status()).deferred).toEqual([]);
  const waiting = await first.client.apply({ changes, ...options });
  expect(waiting).toMatchObject({
    deferred: true,
    changes: [],
    warnings: [{ remedy: expect.stringMatching(/NOT live/) }],
  });
  expect((await first.client.status()).deferred).toEqual([{ kind: 'sites', key: 'a', owner: 'shop' }]);
  expect((await first.client.get('sites', 'a'))?.resource).toEqual(sites.a);
  await first.close();

  const node = await startTestNode({ dataDirectory: first.dataDirectory });
  expect([await markAt(node, 'a.test'), await markAt(node, 'b.test')]).toEqual(['a', 'b']);
  await node.client.apply({ changes: [{ kind: 'sites', key: 'b', resource: markedSite('a.test', 'b') }], ...options });
  expect([await markAt(node, 'a.test'), await markAt(node, 'b.test')]).toEqual(['b', 'a']);
  expect((await node.client.status()).deferred).toEqual([]);
});

test('the deletion of an instance spares the one that has replaced it, even while that waits', () => {
  const as = (instance: string, change: Change) => ({ ...change, instance });
  const first = step(deployed({ sites: { b: { hosts: ['b.test'] } } }), as('old', site('a', 'a.test'))).next;
  const waiting = step(first, as('new', site('a', 'b.test'))).next;
  expect(step(waiting, as('old', site('a'))).revision).toBeUndefined();
  const live = step(waiting, site('b')).next;
  const edited = write(live, { changes: [site('a', 'c.test')] }).next;
  expect(sitesOf(step(edited, as('old', site('a'))).next)).toEqual({ a: { hosts: ['c.test'] } });
  for (const deletion of [as('new', site('a')), site('a')])
    expect(sitesOf(step(edited, deletion).next)).toBeUndefined();
});

test('any sound config is reached from any other, one site at a time, in any order', () => {
  const keys = ['a', 'b', 'c', 'd'];
  const holders = fc.array(fc.constantFrom(...keys, undefined), { minLength: 6, maxLength: 6 });
  const hostsOf = (held: unknown[], key: string) => held.flatMap((by, host) => (by === key ? `h${host}.test` : []));
  const configFor = (held: unknown[]) =>
    Object.fromEntries(keys.filter((key) => held.includes(key)).map((key) => [key, { hosts: hostsOf(held, key) }]));
  fc.assert(
    fc.property(holders, holders, fc.shuffledSubarray(keys, { minLength: 4 }), (before, after, order) => {
      let state = deployed({ sites: configFor(before) });
      for (const key of order) state = step(state, site(key, ...hostsOf(after, key))).next;
      expect(sitesOf(state) ?? {}).toEqual(configFor(after));
      expect(state.deferred).toEqual([]);
    }),
    { seed: 9, numRuns: 300 },
  );
});

test('a Service outlives its deletion until its last use is gone', () => {
  const before = deployed({ sites: { a: { hosts: ['a.test'], origin: { service: 'api' } } }, services: { api: {} } });
  const waiting = step(before, { kind: 'services', key: 'api' });
  expect(waiting.deferred).toBe(true);
  expect(configOf(waiting.next.entries).services).toEqual({ api: {} });

  const unrelated = step(waiting.next, site('b', 'b.test'), 2 * HOUR);
  expect(unrelated.next.deferred).toHaveLength(1);
  const { next } = step(unrelated.next, site('a', 'a.test'), 2 * HOUR);
  expect(configOf(next.entries).services).toBeUndefined();
});

test('a write that is stuck does not hold up a later swap', () => {
  let state = deployed({ sites: { a: { hosts: ['a.test'] }, b: { hosts: ['b.test'] }, c: { hosts: ['c.test'] } } });
  for (const change of [site('stuck', 'c.test'), site('a', 'b.test'), site('b', 'a.test')]) {
    state = step(state, change).next;
  }
  expect(sitesOf(state)).toEqual({ a: { hosts: ['b.test'] }, b: { hosts: ['a.test'] }, c: { hosts: ['c.test'] } });
  expect(state.deferred).toMatchObject([{ key: 'stuck' }]);
});

test.each<[string, (state: State) => State, number]>([
  ['after an hour', (state) => state, HOUR],
  ['when its owner deletes it', (state) => step(state, site('b')).next, 0],
])('a waiting create is forgotten %s', (_, meanwhile, now) => {
  const { next } = step(deployed({ sites: { a: { hosts: ['a.test'] } } }), site('b', 'a.test'));
  expect(sitesOf(step(meanwhile(next), site('a'), now).next)).toBeUndefined();
});

test('a waiting create does not overwrite what another owner has made of the name since', () => {
  const { next } = step(deployed({ sites: { a: { hosts: ['a.test'] } } }), site('b', 'a.test'));
  const taken = deployed({ sites: { b: { hosts: ['blog.test'] } } }, 'blog', next);
  expect(sitesOf(step(taken, site('a')).next)).toEqual({ b: { hosts: ['blog.test'] } });
});

describe('a conflicting claim is refused at once', () => {
  const state = deployed(
    { sites: { theirs: { hosts: ['theirs.test'] } } },
    'blog',
    deployed({ sites: { a: { hosts: ['a.test'] } } }),
  );

  test.each<[string, ApplyRequest]>([
    ["of another owner's host", { changes: [site('b', 'theirs.test')], owner: 'shop', defer: true }],
    ['of both', { changes: [site('b', 'a.test', 'theirs.test')], owner: 'shop', defer: true }],
    ['within one write', { changes: [site('b', 'b.test'), site('c', 'b.test')], owner: 'shop', defer: true }],
    ['without defer', { changes: [site('b', 'a.test')], owner: 'shop' }],
    ['without an owner', { changes: [site('b', 'a.test')], defer: true }],
  ])('%s', (_, request) => {
    expect(() => write(state, request)).toThrow(/Two sites claim this host/);
  });
});
