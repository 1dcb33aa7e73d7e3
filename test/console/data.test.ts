import { LIMITS } from '../../src/model/limits';
import { fingerprint } from '../../src/model/secrets';
import { certificateFor } from '../support/certificates';
import { send } from '../support/http';
import { startOrigin } from '../support/origin';
import { type Served, startServe } from '../support/serve';

const VIEWS = [
  'pulse',
  'sites',
  'sites/vault',
  'routes',
  'revisions',
  'revisions/2',
  'edits/1',
  'edits/2',
  'behaviour/2',
];
const KEYS = ['first-signing-key', 'second-signing-key'];

let edge: Served;
let privateKey: string;

function ask(path: string, { token = edge.token, body }: { token?: string; body?: object } = {}) {
  return send(Number(new URL(edge.endpoint).port), path, {
    method: body ? 'POST' : 'GET',
    headers: token ? { authorization: `Bearer ${token}` } : {},
    body: JSON.stringify(body),
  });
}

const read = async (view: string, body?: object) => JSON.parse((await ask(`/console/${view}`, { body })).text);

beforeAll(async () => {
  edge = await startServe();
  const tls = await certificateFor('vault.test');
  privateKey = tls.key.split('\n')[1] as string;
  for (const key of KEYS) {
    await edge.apply({
      sites: {
        vault: {
          hosts: ['vault.test'],
          origin: 'http://127.0.0.1:9',
          tls,
          urlSignings: [{ name: 'own', type: 'A', key }],
        },
      },
      ruleSets: { more: { site: 'vault', urlSignings: [{ name: 'added', type: 'B', key, backupKey: key }] } },
    });
  }
});

test('the page needs no token, and comes with its policy', async () => {
  const { status, headers } = await ask('/', { token: '' });
  expect([status, headers['content-type']]).toEqual([200, 'text/html; charset=utf-8']);
  expect(headers['content-security-policy']).toMatch(
    /^default-src 'none'; script-src 'self'; .*frame-ancestors 'none'/,
  );
});

test.each(['../assets.js', '..%2Fassets.js', 'views/../../assets.js', 'missing.js', 'styles', '%00.js'])(
  '/assets/%s is not served',
  async (name) => expect((await ask(`/assets/${name}`, { token: '' })).status).toBe(404),
);

test('all data needs the token', async () => {
  for (const view of VIEWS) expect((await ask(`/console/${view}`, { token: '' })).status).toBe(401);
  expect((await ask('/console/trace', { token: '', body: { url: 'http://vault.test/' } })).status).toBe(401);
});

test('no secret comes out, and a filter cannot probe for one', async () => {
  const answers = await Promise.all([
    ...VIEWS.map((view) => ask(`/console/${view}`)),
    ask('/console/trace', { body: { url: 'https://vault.test/a' } }),
  ]);
  expect(answers.filter(({ status }) => status !== 200)).toEqual([]);
  const everything = answers.map(({ text }) => text).join();
  for (const secret of [...KEYS, privateKey]) expect(everything).not.toContain(secret);
  for (const key of KEYS) expect(everything).toContain(fingerprint(key));
  expect((await read('sites/vault?filter=signing-key')).total).toBe(0);
  expect((await read('sites/vault?filter=backupkey')).total).toBe(1);
});

test('sites sort by their traffic, and what has no site is mentioned', async () => {
  const { url: origin } = await startOrigin({ status: 500 });
  await edge.apply({
    sites: { a: { hosts: ['a.test'] }, b: { hosts: ['b.test'] }, c: { hosts: ['c.test'], origin } },
    ruleSets: { early: { site: 'later' } },
  });
  for (const host of ['b.test', 'b.test', 'c.test', 'unknown.test']) await edge.get(`http://${host}/`);
  const { rows, notes } = await read('sites?order=requests');
  expect(rows.map(({ name }) => name)).toEqual(['b', 'c', 'a', 'vault']);
  expect((await read('sites?order=errors')).rows.slice(0, 2)).toMatchObject([
    { name: 'c', serverErrors: 1, traffic: { hits: 0, misses: 0, uncached: 1 } },
    { name: 'a', serverErrors: 0 },
  ]);
  expect(notes).toEqual([
    expect.stringMatching(/^1 request went to hosts that no site serves/),
    expect.stringContaining('early (for later)'),
  ]);
});

test("hosts with the same routes stand together, a delegate's routes are merged in, and TCP routes follow", async () => {
  const route = [{ destination: { host: 'api' } }];
  await edge.apply({
    services: { api: { endpoints: [{ address: '127.0.0.1:9' }] } },
    virtualServices: {
      front: {
        hosts: ['w.test', 'x.test', 'y.test', 'z.test'],
        http: [{ match: [{ uri: { prefix: '/v1' } }], delegate: { name: 'inner' } }],
      },
      inner: { http: [{ name: 'reads', match: [{ method: { exact: 'GET' } }], route }] },
      raw: { hosts: ['db.test'], tcp: [{ match: [{ port: 5432 }], route }] },
    },
  });
  const http = {
    host: 'w.test, x.test, y.test and 1 more',
    name: 'inner/reads',
    conditions: [
      ['uri prefix', '/v1'],
      ['method exact', 'GET'],
    ],
    settings: [['to', 'api']],
  };
  expect((await read('routes')).rows).toMatchObject([
    http,
    { name: 'raw/tcp[0]', conditions: [['match.port', '5432']] },
  ]);
  expect((await read('routes?filter=z.test+get')).rows).toMatchObject([http]);
});

test('a site with as many rules as it may have gives short answers', async () => {
  const cacheRules = Array.from({ length: LIMITS.rulesPerSite }, (_, index) => ({
    name: `rule-${index}`,
    when: `http.request.uri.path eq "/${index}"`,
  }));
  await edge.apply({ sites: { big: { hosts: ['big.test'], origin: 'http://127.0.0.1:9', cacheRules } } });

  const last = await read('sites/big?page=999');
  expect([last.page, last.total, last.rows.length, last.rows[99].position]).toEqual([100, 10_000, 100, 10_000]);
  expect((await read('sites/big?filter=RULE-9999')).rows).toMatchObject([{ position: 10_000 }]);
  const { phases } = await read('trace', { url: 'http://big.test/9999' });
  const { steps, omitted } = phases.find(({ title }) => title === 'Cache rules');
  expect([steps.length, omitted, steps.at(-1)]).toMatchObject([51, 9949, { name: 'rule-9999', result: 'applied' }]);
});
