import { once } from 'node:events';
import { connect } from 'node:http2';
import { openGeography } from '../../../src/geo';
import { HANGZHOU, writeDatabase } from '../../geo/mmdb';
import { onCleanup } from '../../support/cleanup';
import { CACHEABLE, linesOf, named, startSite } from './site';

/** One rule for each edit. */
const editing = (...edits: object[]) => ({ responseHeaderRules: named(...edits.map((edit) => ({ headers: [edit] }))) });
const set = (name: string, value: string) => ({ op: 'set', name, value });
const compute = (name: string, expression: string, op = 'set') => ({ op, name, expression });

describe("ESA's examples", () => {
  test.each([
    ['Add overwrites', 'test', ['123'], [set('test', '321')], ['321']],
    ['a later Delete wins', 'test', ['123'], [set('test', '321'), { op: 'remove', name: 'test' }], []],
    [
      'a later Add wins',
      'cache-control',
      [],
      [set('cache-control', 'max-age=3600'), set('cache-control', 'no-cache')],
      ['no-cache'],
    ],
    ['Add creates', 'x-code', [], [set('x-code', 'key1')], ['key1']],
    ['Add replaces every line', 'x-code', ['a', 'b'], [set('X-Code', 'key1')], ['key1']],
    ['Change replaces', 'x-code', ['key1'], [{ op: 'change', name: 'x-code', value: 'key2' }], ['key2']],
    ['Change does not create', 'x-code', [], [{ op: 'change', name: 'x-code', value: 'key2' }], []],
    ['Delete takes every line', 'x-code', ['a', 'b'], [{ op: 'remove', name: 'X-CODE' }], []],
    [
      "the rule's CORS beats the origin's",
      'access-control-allow-origin',
      ['https://oss.example'],
      [set('Access-Control-Allow-Origin', '*')],
      ['*'],
    ],
  ])('%s', async (_, name, sent, edits, expected) => {
    const site = await startSite(editing(...edits), { headers: { [name]: sent } });
    expect(linesOf(await site.get('/'), name)).toEqual(expected);
  });

  test('the table of headers', async () => {
    const table = {
      'test-header': 'a',
      'cache-control': 'no-cache',
      'content-disposition': 'examplefile.txt',
      'content-type': 'text/html',
      pragma: 'no-cache',
      'access-control-allow-origin': 'http://www.aliyun.com',
      'access-control-allow-methods': 'POST,GET',
      'access-control-allow-headers': 'X-Custom-Header',
      'access-control-expose-headers': 'Content-Length',
      'access-control-allow-credentials': 'true',
      'access-control-max-age': '600',
    };
    const site = await startSite(editing(...Object.entries(table).map(([name, value]) => set(name, value))));
    const { headers } = await site.get('/');
    expect(headers).toMatchObject(table);
    expect(headers.vary).toBeUndefined();
  });

  test("the client's address, country and province", async () => {
    const geography = openGeography([writeDatabase({ '127.0.0.0/8': HANGZHOU })]);
    const rules = editing(
      compute('True-Client-IP', 'ip.src'),
      compute('IP-Country-Code', 'ip.geoip.country'),
      compute('IP-Province-Code', 'ip.src.subdivision_1_iso_code'),
      compute('Client-Ip-Geo-Location', 'ip.geoip.country', 'change'),
    );
    const site = await startSite(rules, { headers: { 'Client-Ip-Geo-Location': '?' } }, { environment: { geography } });
    expect((await site.get('/')).headers).toMatchObject({
      'true-client-ip': '127.0.0.1',
      'ip-country-code': 'CN',
      'ip-province-code': 'CN-ZJ',
      'client-ip-geo-location': 'CN',
    });
  });

  test.each([
    String.raw`(http.request.headers["origin"] matches "^https?://(?:[a-zA-Z0-9](?:[a-zA-Z0-9\-]*[a-zA-Z0-9])?\.)+example\.com$")`,
    '(http.request.headers["origin"] in {"http://www.example.com" "https://www.example.com" "http://image.example.com" "https://image.example.com"})',
  ])('CORS for subdomains: %s', async (when) => {
    const headers = [compute('Access-Control-Allow-Origin', 'http.request.headers["origin"]')];
    const site = await startSite({ responseHeaderRules: named({ when, headers }) }, CACHEABLE);
    const allowed = [
      'http://www.example.com',
      'https://www.example.com',
      'http://image.example.com',
      'https://image.example.com',
    ];
    for (const origin of [
      ...allowed,
      'https://example.com',
      'https://www.example.com.evil.test',
      'https://www.exampleXcom',
      undefined,
    ]) {
      const response = await site.get('/', { headers: origin ? { origin } : {} });
      expect(response.headers['access-control-allow-origin']).toBe(allowed.includes(origin) ? origin : undefined);
      expect(response.headers.vary).toBe('Origin');
    }
    expect(site.origin.requests).toHaveLength(1);
  });
});

describe('Access-Control-Allow-Origin', () => {
  test("a list or a wildcard is answered with the request's Origin, or not at all", async () => {
    const list = 'https://a.test, http://192.0.2.1:8080,https://*.b.test';
    const reply = { headers: { 'Access-Control-Allow-Origin': '*', Vary: 'Accept-Encoding' } };
    const site = await startSite(editing(set('Access-Control-Allow-Origin', list)), reply);
    const allowed = ['https://a.test', 'http://192.0.2.1:8080', 'https://x.y.b.test'];
    const refused = [
      'http://a.test',
      'https://a.test:8443',
      'https://b.test',
      'https://xb.test',
      'https://e.test/.b.test',
      'null',
    ];
    for (const origin of [...allowed, ...refused]) {
      const { headers } = await site.get('/', { headers: { origin } });
      expect(headers['access-control-allow-origin']).toBe(allowed.includes(origin) ? origin : undefined);
      expect(headers.vary).toBe('Accept-Encoding, Origin');
    }
  });

  test('only responses that some Origin could change vary on it', async () => {
    const when = 'starts_with(http.request.uri.path, "/api/") and http.request.headers["origin"] eq "https://a.test"';
    const site = await startSite({
      responseHeaderRules: named({ when, headers: [set('Access-Control-Allow-Origin', '*')] }),
    });
    expect((await site.get('/api/x')).headers.vary).toBe('Origin');
    expect((await site.get('/page')).headers.vary).toBeUndefined();
  });
});

test('append keeps what is there, and gives each cookie a line', async () => {
  const rules = editing(
    { op: 'append', name: 'Link', value: '</b>' },
    { op: 'append', name: 'Set-Cookie', value: 'b=2' },
  );
  const site = await startSite(rules, { headers: { Link: '</a>', 'Set-Cookie': 'a=1' } });
  expect((await site.get('/')).headers).toMatchObject({ link: '</a>, </b>', 'set-cookie': ['a=1', 'b=2'] });
});

test('an expression is evaluated on hits too, and a missing value leaves the header as it was', async () => {
  const reply = { headers: { ...CACHEABLE.headers, 'X-Who': 'origin' } };
  const site = await startSite(editing(compute('X-Who', 'http.request.headers["x-user"]')), reply);
  expect((await site.get('/', { headers: { 'x-user': 'a' } })).headers['x-who']).toBe('a');
  expect((await site.get('/', { headers: { 'x-user': 'b' } })).headers).toMatchObject({
    'x-who': 'b',
    'x-cache': 'HIT',
  });
  expect((await site.get('/')).headers['x-who']).toBe('origin');
});

test("a rule can read the response, the edge's own included", async () => {
  const site = await startSite(
    {
      accessRules: named({ when: 'http.request.uri.path eq "/private"', action: 'deny' }),
      responseHeaderRules: named(
        { when: 'http.response.code in {400..499}', headers: [compute('X-Error', 'http.response.code')] },
        { headers: [compute('X-New', 'http.response.headers["x-old"]'), { op: 'remove', name: 'X-Old' }] },
        { enabled: false, headers: [set('X-New', 'disabled')] },
      ),
    },
    { headers: { 'X-Old': 'kept' } },
  );
  const { headers } = await site.get('/');
  expect([headers['x-new'], headers['x-old'], headers['x-error']]).toEqual(['kept', undefined, undefined]);
  expect((await site.get('/private')).headers['x-error']).toBe('403');
});

test.each([
  ['origin', 1],
  ['client', 2],
])('at the %s stage, a corrected Cache-Control makes two requests cost %d', async (stage, expected) => {
  const rules = { responseHeaderRules: named({ stage, headers: [set('Cache-Control', 'max-age=60')] }) };
  const site = await startSite(rules, { headers: { 'Cache-Control': 'no-store' } });
  expect((await site.get('/')).headers['cache-control']).toBe('max-age=60');
  await site.get('/');
  expect(site.origin.requests).toHaveLength(expected);
});

test('the client stage leaves no trace in what is stored', async () => {
  const site = await startSite(editing({ op: 'append', name: 'X-A', value: '1' }), CACHEABLE);
  await site.get('/');
  expect((await site.get('/')).headers).toMatchObject({ 'x-cache': 'HIT', 'x-a': '1' });
  await site.apply({});
  const { headers } = await site.get('/');
  expect([headers['x-cache'], headers['x-a']]).toEqual(['HIT', undefined]);
});

describe('a computed value', () => {
  const echo = 'url_decode(http.request.uri.args["v"])';
  const everyByte = Array.from({ length: 256 }, (_, byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');

  async function overHttp2(port: number, path: string) {
    const session = connect(`http://127.0.0.1:${port}`);
    onCleanup(() => session.destroy());
    const stream = session.request({ ':path': path });
    const [headers] = await once(stream, 'response');
    return { headers, text: Buffer.concat(await stream.toArray()).toString() };
  }

  test('cannot split a response', async () => {
    const site = await startSite(editing(compute('X-Echo', echo)), { body: 'page' });
    const response = await site.get('/?v=a%0d%0aSet-Cookie:%20x=1%0d%0a%0d%0aforged');
    expect(response.headers['x-echo']).toBe('a%0D%0ASet-Cookie: x=1%0D%0A%0D%0Aforged');
    expect([response.headers['set-cookie'], response.text]).toEqual([undefined, 'page']);
  });

  test.each(['X-Echo', 'Content-Disposition'])(
    'cannot fail a response, in %s, whatever bytes it holds',
    async (name) => {
      const site = await startSite(editing(compute(name, echo)), { body: 'page' });
      for (const value of [everyByte, '%20a%09', '', '%C3%A0']) {
        const [first, second] = [await site.get(`/?v=${value}`), await overHttp2(site.edge.port, `/?v=${value}`)];
        expect([first.text, second.text]).toEqual(['page', 'page']);
        expect(second.headers[name.toLowerCase()]).toBe(first.headers[name.toLowerCase()]);
      }
    },
  );

  test.each(['Keep-Alive', 'Proxy-Connection', 'TE', 'Trailer', 'HTTP2-Settings', 'Date'])(
    'cannot fail an exchange as %s',
    async (name) => {
      const headers = [compute(name, 'http.host')];
      const site = await startSite(
        { requestHeaderRules: named({ headers }), responseHeaderRules: named({ headers }) },
        { body: 'page' },
      );
      expect([(await site.get('/')).text, (await overHttp2(site.edge.port, '/')).text]).toEqual(['page', 'page']);
    },
  );
});

test('a value beyond ASCII is sent as UTF-8', async () => {
  const site = await startSite(editing(set('X-A', '价格 à'), compute('X-B', 'concat("é", "à")')));
  const { headers } = await site.get('/');
  expect(['x-a', 'x-b'].map((name) => Buffer.from(headers[name] as string, 'latin1').toString())).toEqual([
    '价格 à',
    'éà',
  ]);
});
