import { createServer } from 'node:net';
import type { ApplyRequest } from '../../../src/control/client';
import { configOf } from '../../../src/control/store/state';
import { fingerprint } from '../../../src/model/secrets';
import type { Site } from '../../../src/model/site';
import { certificateFor } from '../../support/certificates';
import { dial, freePort, listening } from '../../support/sockets';
import { startTestNode, type TestNode } from '../support/node';
import { markAt, markedSite } from '../support/sites';

let node: TestNode;
beforeEach(async () => {
  node = await startTestNode();
});

const put = (key: string, resource: Site | undefined, options: ApplyRequest = {}) =>
  node.client.apply({ changes: [{ kind: 'sites', key, resource }], ...options });

const gatewayOn = (number: number) => ({ servers: [{ port: { number, protocol: 'HTTP' }, hosts: ['*'] }] });

describe('a write', () => {
  test('is live when it is acknowledged, and leaves what it does not name', async () => {
    await node.apply({ sites: { a: markedSite('a.test', 1), b: markedSite('b.test', 1) } });
    expect(await node.apply({ sites: { a: markedSite('a.test', 2) } })).toEqual({
      revision: 2,
      changes: [{ kind: 'sites', key: 'a', action: 'update' }],
      deferred: false,
      warnings: [],
      lagging: [],
    });
    expect([await markAt(node, 'a.test'), await markAt(node, 'b.test')]).toEqual(['2', '1']);
  });

  test('that changes nothing makes no revision, whatever the order of its keys', async () => {
    const { hosts, redirectRules } = markedSite('a.test');
    await put('a', { hosts, redirectRules });
    expect(await put('a', { redirectRules, hosts })).toMatchObject({ revision: 1, changes: [] });
    expect(await put('missing', undefined)).toMatchObject({ revision: 1, changes: [] });
    expect(await node.client.apply({})).toMatchObject({ revision: 1, changes: [] });
  });

  test('keeps the identity of every resource that it does not change', async () => {
    const sites = () => configOf(node.context.ledger.serving.entries).sites ?? {};
    await node.apply({ sites: { a: markedSite('a.test'), b: markedSite('b.test'), c: markedSite('c.test') } });
    const before = sites();
    await node.apply({ sites: { a: markedSite('a.test', 2), b: markedSite('b.test') } });
    expect(['a', 'b', 'c'].map((key) => sites()[key] === before[key])).toEqual([false, true, true]);
  });

  test('is refused whole, with every error placed', async () => {
    await put('a', markedSite('a.test', 1));
    const sites = { a: markedSite('a.test', 2), b: { hosts: ['not a host'] }, c: { hosts: ['c.test'], orign: 'x' } };
    await expect(node.apply({ sites })).rejects.toMatchObject({
      code: 'invalid',
      problems: [{ path: ['sites', 'b', 'hosts', 0] }, { path: ['sites', 'c', 'orign'] }],
    });
    expect(await markAt(node, 'a.test')).toBe('1');
    expect(await node.client.history()).toHaveLength(1);
  });

  test('is checked against what is stored', async () => {
    await put('a', markedSite('a.test'));
    await expect(put('b', markedSite('A.test'))).rejects.toThrow(/sites\.b\.hosts\[0\].*The other is sites\.a\./);
    await node.apply({ sites: { a: markedSite('c.test'), b: markedSite('a.test', 'b') } });
    expect(await markAt(node, 'a.test')).toBe('b');
  });

  test('that cannot be served is not stored', async () => {
    const taken = await listening(createServer());
    const config = { sites: { a: markedSite('a.test') }, gateways: { g: gatewayOn(taken.port) } };
    await expect(node.apply(config)).rejects.toMatchObject({
      code: 'invalid',
      message: expect.stringMatching(/it is in use/),
    });
    expect(await markAt(node, 'a.test')).toBe(404);
    expect(await node.client.history()).toEqual([]);
  });

  test('as a dry run says what it would do, and holds no port afterwards', async () => {
    const port = await freePort();
    const config = { version: 1 as const, sites: { a: markedSite('a.test') }, gateways: { g: gatewayOn(port) } };
    expect(await node.client.apply({ config, dryRun: true })).toMatchObject({
      revision: 0,
      changes: [{ key: 'a', action: 'create' }, { key: 'g' }],
    });
    expect(await markAt(node, 'a.test')).toBe(404);
    const client = dial(port);
    await client.closed;
    expect(client.error?.code).toBe('ECONNREFUSED');
  });

  test('warns of what it brings about, and not of what was there', async () => {
    await node.apply({ sites: { a: markedSite('a.test') }, ruleSets: { set: { site: 'a' } } });
    expect((await put('a', undefined)).warnings).toMatchObject([{ path: ['ruleSets', 'set', 'site'] }]);
    expect((await put('b', markedSite('b.test'))).warnings).toEqual([]);
  });

  test('by 30 writers at once succeeds for each, with a revision of its own', async () => {
    const keys = Array.from({ length: 30 }, (_, index) => `s${index}`);
    const results = await Promise.all(keys.map((key) => put(key, markedSite(`${key}.test`, key))));
    expect(new Set(results.map(({ revision }) => revision)).size).toBe(30);
    expect(await Promise.all(keys.map((key) => markAt(node, `${key}.test`)))).toEqual(keys);
  });

  test('takes both spellings of a key for one resource, but not in one write', async () => {
    await node.apply({ services: { 'default/api': {} } });
    expect(await node.apply({ services: { api: {} } })).toMatchObject({ changes: [] });
    expect((await node.client.get('services', 'default/api'))?.key).toBe('api');
    await expect(node.apply({ services: { api: {}, 'default/api': {} } })).rejects.toThrow(/changed twice/);
  });

  test.each<[unknown, RegExp]>([
    [null, /A config is an object/],
    [{ sites: {} }, /version: 1/],
    [{ version: 1, sites: [] }, /not a map/],
    [{ version: 1, site: {} }, /Did you mean sites/],
    [{ version: 1, sites: { a: null } }, /sites\.a.*has no value/],
    [{ version: 1, sites: { 'default/a': { hosts: ['a.test'] } } }, /not a name/],
    [JSON.parse('{"version":1,"sites":{"__proto__":{"hosts":["a.test"]}}}'), /not a name/],
  ])('of the config %j is refused', async (config, message) => {
    await expect(node.client.apply({ config: config as never })).rejects.toMatchObject({
      code: 'invalid',
      message: expect.stringMatching(message),
    });
  });

  test('past the limit of sites or of bytes is refused, counting what is stored', async () => {
    const { ledger } = node.context;
    const huge = (host: string) => ({ hosts: [host], lists: { long: ['x'.repeat(17 * 2 ** 20)] } });
    await ledger.apply({ config: { version: 1, sites: { a: huge('a.test') } } });
    await expect(ledger.apply({ config: { version: 1, sites: { b: huge('b.test') } } })).rejects.toThrow(/is 32MB/);
    const many = Array.from({ length: 10_000 }, (_, index) => [`s${index}`, { hosts: [`s${index}.test`] }]);
    await expect(node.apply({ sites: Object.fromEntries(many) })).rejects.toThrow(/limit is 10000 sites/);
  });
});

describe('an owner', () => {
  test('may repeat its create, and no other may take the name', async () => {
    await put('a', markedSite('a.test'), { owner: 'shop' });
    expect(await put('a', markedSite('a.test'), { owner: 'shop' })).toMatchObject({ revision: 1, changes: [] });
    for (const resource of [markedSite('a.test'), undefined]) {
      await expect(put('a', resource, { owner: 'blog', adopt: 'unowned' })).rejects.toMatchObject({
        code: 'owned',
        message: expect.stringContaining('Site "a" exists on this edge, and it is owned by "shop"'),
      });
    }
  });

  test('adopts nothing unless it asks to', async () => {
    await put('a', markedSite('a.test'));
    await expect(put('a', markedSite('a.test'), { owner: 'shop' })).rejects.toThrow(/no stack owns it/);
    const adopted = await put('a', markedSite('a.test'), { owner: 'shop', adopt: 'unowned' });
    expect(adopted.changes).toEqual([{ kind: 'sites', key: 'a', action: 'adopt' }]);
    await put('a', markedSite('a.test'), { owner: 'blog', adopt: 'any' });
    expect((await node.client.get('sites', 'a'))?.owner).toBe('blog');
  });

  test('stays when someone else changes its resource, who is warned', async () => {
    await put('a', markedSite('a.test', 1), { owner: 'shop' });
    expect((await put('a', markedSite('a.test', 1))).warnings).toEqual([]);
    expect((await put('a', markedSite('a.test', 2))).warnings[0].message).toMatch(/owned by "shop"/);
    expect(await node.client.get('sites', 'a')).toMatchObject({ owner: 'shop', resource: markedSite('a.test', 2) });
    expect((await put('a', undefined)).warnings).toHaveLength(1);
  });
});

describe('a secret', () => {
  const signed = (key: string, ttl = '1m'): Site => ({
    hosts: ['a.test'],
    urlSignings: [{ name: 'all', type: 'hmac-sha256', key, ttl }],
  });
  const storedKey = () => configOf(node.context.ledger.serving.entries).sites?.a.urlSignings?.[0].key;

  test('comes out of no route, error or log', async () => {
    const tls = await certificateFor('a.test');
    const other = await certificateFor('a.test');
    const texts = [JSON.stringify(await put('a', { ...signed('hunter2'), tls }))];
    await put('a', signed('hunter3'));
    for (const path of ['sites', 'sites/a', 'config', 'revisions', 'revisions/1', 'status']) {
      const { status, text } = await node.admin('GET', `/v1/${path}`);
      expect(status).toBe(200);
      texts.push(text);
    }
    const mismatched = { ...signed('hunter2'), tls: { ...tls, key: other.key } };
    for (const body of [mismatched, { ...mismatched, tls: tls.key }, '{"key": hunter2}']) {
      const { status, text } = await node.admin('PUT', '/v1/sites/a', body);
      expect(status).toBeGreaterThanOrEqual(400);
      texts.push(text);
    }
    expect([...texts, ...node.logged].join()).not.toMatch(/hunter|BEGIN PRIVATE KEY/);
  });

  test('is kept when its fingerprint is sent back', async () => {
    await put('a', { ...signed('hunter2'), tls: await certificateFor('a.test') });
    const { config } = await node.client.config();
    expect(await node.client.apply({ config })).toMatchObject({ changes: [] });
    await put('a', signed(fingerprint('hunter2'), '2m'));
    expect(storedKey()).toBe('hunter2');
  });

  test('is not lent to another resource, and an unknown fingerprint does not become one', async () => {
    await put('a', signed('hunter2'));
    await expect(put('b', { ...signed(fingerprint('hunter2')), hosts: ['b.test'] })).rejects.toThrow(
      /sites\.b\.urlSignings\[0\]\.key: This is a fingerprint/,
    );
  });

  test('comes back with a rollback', async () => {
    await put('a', signed('hunter2'));
    await put('a', signed('hunter3'));
    await node.client.rollback({ revision: 1 });
    expect(storedKey()).toBe('hunter2');
  });
});

describe('a rollback', () => {
  test('undoes creates, updates and deletes as a new revision, which can be undone', async () => {
    await put('gone', markedSite('gone.test'), { owner: 'shop' });
    await put('a', markedSite('a.test', 1));
    await put('a', markedSite('a.test', 2), { owner: 'blog', adopt: 'unowned' });
    await put('gone', undefined);
    await put('new', markedSite('new.test'));

    const { revision, warnings } = await node.client.rollback({ revision: 2 });
    expect(revision).toBe(6);
    expect(warnings).toMatchObject([{ path: ['sites', 'a'] }]);
    const { config, resources } = await node.client.config();
    expect(config).toEqual((await node.client.config(2)).config);
    expect(resources.map(({ key, owner }) => [key, owner])).toEqual([
      ['a', 'blog'],
      ['gone', 'shop'],
    ]);
    expect(await node.client.history(1)).toMatchObject([{ note: 'Roll back to revision 2', changeCount: 3 }]);

    await node.client.rollback({ revision: 5 });
    expect([await markAt(node, 'a.test'), await markAt(node, 'gone.test')]).toEqual(['2', 404]);
  });

  test('to a revision that is not there says so', async () => {
    await expect(node.client.rollback({ revision: 9 })).rejects.toMatchObject({ code: 'not-found' });
  });
});
