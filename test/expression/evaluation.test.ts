import { compileCondition, guardOf, utf8Bytes } from '../../src/expression';
import { computed, factsOf, holds, treeOf, wire } from './facts';

const sample = {
  url: 'https://Shop.Example.com:8443/a/b.c/index.min.html?x=1&x=2&empty&q=a+b%21',
  method: 'POST',
  version: 'HTTP/2',
  ip: '::ffff:192.0.2.7',
  location: {
    country: 'CN',
    continent: 'AS',
    subdivision: 'CN-ZJ',
    asn: 37_963,
    isp: '中国电信',
  },
  headers: {
    Cookie: 'id=7; theme=dark',
    Referer: 'https://Other.example/Page',
    'User-Agent': 'curl/8',
    'X-Forwarded-For': '2001:DB8:0::1, 10.0.0.1',
    'X-Many': ['a', 'b'],
    'Accept-Language': 'en;q=0.8, ZH-hant-tw, fr',
  },
};

test.each(
  Object.entries({
    'http.host': 'shop.example.com',
    'http.referer': 'https://Other.example/Page',
    'http.cookie': 'id=7; theme=dark',
    'http.user_agent': 'curl/8',
    'http.x_forwarded_for': '2001:DB8:0::1, 10.0.0.1',
    'http.request.method': 'POST',
    'http.request.version': 'HTTP/2',
    'http.request.scheme': 'https',
    ssl: 'true',
    'http.request.full_uri': 'https://shop.example.com:8443/a/b.c/index.min.html?x=1&x=2&empty&q=a+b%21',
    'http.request.uri': '/a/b.c/index.min.html?x=1&x=2&empty&q=a+b%21',
    'http.request.uri.path': '/a/b.c/index.min.html',
    'http.request.uri.query': 'x=1&x=2&empty&q=a+b%21',
    'http.request.uri.path.extension': 'html',
    'http.request.uri.path.file_name': 'index.min',
    'http.request.uri.path.full_file_name': 'index.min.html',
    'http.request.headers["X-MANY"]': 'a, b',
    'http.request.headers["x-many"][1]': 'b',
    'http.request.headers["x-many"][2]': undefined,
    'http.request.headers["constructor"]': undefined,
    'http.request.cookies["theme"]': 'dark',
    'http.request.cookies["__proto__"]': undefined,
    'http.request.uri.args["x"]': '1',
    'http.request.uri.args["x"][1]': '2',
    'http.request.uri.args["empty"]': '',
    'ip.src': '192.0.2.7',
    'ip.src.version': 'IPv4',
    'ip.xff': '2001:db8::1',
    'ip.xff.version': 'IPv6',
    'ip.geoip.country': 'CN',
    'ip.src.country': 'CN',
    'ip.geoip.continent': 'AS',
    'ip.geoip.asnum': '37963',
    'ip.src.subdivision_1_iso_code': 'CN-ZJ',
    'ip.src.isp': wire('中国电信'),
    'http.request.device': 'desktop',
    'http.request.language': 'zh-Hant-TW',
    'http.request.timestamp.sec': '1705320000',
    'nginx.var["host"]': 'shop.example.com',
    'nginx.var["uri"]': '/a/b.c/index.min.html',
    'nginx.var["request_uri"]': '/a/b.c/index.min.html?x=1&x=2&empty&q=a+b%21',
    'nginx.var["args"]': 'x=1&x=2&empty&q=a+b%21',
    'nginx.var["scheme"]': 'https',
    'nginx.var["request_method"]': 'POST',
    'nginx.var["remote_addr"]': '192.0.2.7',
    'nginx.var["remote_port"]': '50000',
    'nginx.var["server_port"]': '8080',
    'nginx.var["server_protocol"]': 'HTTP/2.0',
    'nginx.var["arg_x"]': '1',
    'nginx.var["http_user_agent"]': 'curl/8',
    'nginx.var["cookie_id"]': '7',
    'concat("a", 1, ip.src, ssl)': 'a1192.0.2.7true',
    'concat("a", http.request.headers["none"])': undefined,
    'coalesce(http.request.headers["none"], http.request.uri.args["empty"], "z")': '',
    'lower("AÉ")': wire('aÉ'),
    'upper("aé")': wire('Aé'),
    'len("é")': '2',
    'substring("abcdef", 1, -2)': 'bcd',
    'substring("abcdef", -2)': 'ef',
    'url_decode(http.request.uri.args["q"])': 'a b!',
    'url_decode("%2541 %zz %C3%A9")': wire('%41 %zz é'),
    'to_number("007")': '7',
    'to_number("0x10")': undefined,
    'to_string(1 lt 2)': 'true',
    'regex_replace("aXbX", "(X)(y)?", "[$1${1}0$2$$1]")': 'a[XX0$1]bX',
    'regex_replace("a.b", "\\.", "$&")': 'a$&b',
    'regex_replace("a.b", "\\\\.", "-")': 'a-b',
    'regex_replace("abc", "x", "y")': 'abc',
    'wildcard_replace("/OLD/A/b/c", "/old/*/*", "/${2}/${1}")': '/b/c/A',
    'wildcard_replace("/OLD/a", "/old/*", "/${1}", "s")': '/OLD/a',
  }),
)('%s is %j', (text, expected) => {
  expect(computed(text, sample)).toBe(expected);
});

test.each([
  ['http.host eq "SHOP.example.COM"', true],
  ['http.host matches "^SHOP"', true],
  ['http.host in {"a" "Shop.Example.com"}', true],
  ['"SHOP.example.com" eq http.host', true],
  ['http.referer contains "OTHER.example/page"', true],
  ['http.request.headers["referer"] contains "other"', false],
  ['http.request.uri.path wildcard "/A/*.HTML"', true],
  ['http.request.uri.path strict wildcard "/A/*"', false],
  ['http.request.uri.path wildcard "/a/"', false],
  ['http.request.uri.path wildcard "/?/*"', false],
  ['glob(http.request.uri.path, "/?/*")', true],
  ['http.request.uri.path matches "b\\.c"', true],
  ['http.request.version eq "HTTP/2.0"', true],
  ['ip.geoip.country in {"cn" "us"}', true],
  ['http.request.cookies["id"] lt 10', true],
  ['http.request.cookies["id"] lt "10"', false],
  ['http.request.cookies["id"] in {1 5..7}', true],
  ['ip.src eq 192.0.2.7 and ip.src ne ip.xff', true],
  ['ip.src in {::/0}', false],
  ['ip.src in {::ffff:192.0.2.0/120} and ip.xff in {2001:db8::/32}', true],
  ['any(http.request.headers["x-many"][*] eq "b")', true],
  ['all(http.request.headers["x-many"][*] eq "b")', false],
  ['all(http.request.uri.args["x"][*] gt 0)', true],
  ['ssl eq false', false],
])('%s is %s', (text, expected) => {
  expect(holds(text, sample)).toBe(expected);
});

test('a list holds strings, numbers or addresses, and 404 is "404"', () => {
  const lists = {
    hosts: ['SHOP.example.com'],
    ids: [7],
    nets: ['192.0.2.0/28'],
    asns: ['37963'],
  };
  const all =
    'http.host in $hosts and http.request.cookies["id"] in $ids and ip.src in $nets and ip.src.asnum in $asns';
  expect(holds(all, { ...sample, lists })).toBe(true);
  expect(holds('http.user_agent in $hosts or ip.xff in $nets', { ...sample, lists })).toBe(false);
});

describe('a missing value', () => {
  const none = 'http.request.headers["none"]';

  test.each(['eq ""', 'lt "z"', 'ge ""', 'contains ""', 'matches ""', 'wildcard "*"', 'in {""}', 'le 0', `eq ${none}`])(
    'fails %s',
    (comparison) => expect(holds(`${none} ${comparison}`)).toBe(false),
  );

  test('passes ne, and so does a value that is no number', () => {
    expect(holds(`${none} ne "" and lower(${none}) ne "" and len(${none}) ne 0`)).toBe(true);
    for (const value of ['', 'abc', '1e3', '0x1', 'Infinity']) {
      const given = { headers: { none: value } };
      expect([holds(`${none} ne 1`, given), holds(`${none} ge 0 or ${none} lt 0`, given)]).toEqual([true, false]);
    }
  });

  test('cannot pass all() by having no values', () => {
    expect(holds(`all(${none}[*] eq "a") or any(${none}[*] ne "a")`)).toBe(false);
    expect(holds(`all(${none}[*] ne "a")`)).toBe(true);
  });

  test.each([
    'http.user_agent',
    'http.referer',
    'http.cookie',
    'http.x_forwarded_for',
    'http.request.headers["User-Agent"]',
    'nginx.var["http_referer"]',
  ])('is empty in %s, but for exists, coalesce and a whole value', (field) => {
    const tests = ['len(@) eq 0', 'len(@) lt 5', 'lower(@) eq ""', 'upper(@) in {""}', '@ matches "^$"', '@ lt "a"'];
    tests.push('@ wildcard "*"', 'starts_with(@, "")', '@ eq http.request.uri.query', 'not len(@) ne 0');
    tests.push('not exists(@)', 'not exists(lower(@))', 'coalesce(lower(@), "none") eq "none"');
    expect(tests.filter((text) => !holds(text.replace('@', field)))).toEqual([]);
    const values = [
      '@',
      'lower(@)',
      'concat("a", @)',
      'coalesce(concat("a", @), "b")',
      'coalesce(to_string(@ eq ""), "")',
    ];
    expect(values.map((text) => computed(text.replace('@', field)))).toEqual([undefined, '', 'a', 'b', 'true']);
  });

  test("equals the empty string in the fields where Cloudflare's rules expect that", () => {
    expect(holds('http.user_agent eq "" and not exists(http.user_agent)')).toBe(true);
    expect(holds('http.referer ne "" and not http.referer contains "example.com"')).toBe(false);
  });
});

describe('text beyond ASCII', () => {
  test.each([
    ['http.request.uri.path eq "/café"', '/caf%c3%a9'],
    ['http.request.uri.path eq "/café"', wire('/café')],
    ['http.request.uri.path eq "/caf%C3%A9"', wire('/café')],
    ['http.request.uri.path in {"/thé" "/caf%C3%A9"}', '/caf%C3%A9'],
    ['http.request.uri.path matches "^/caf[éè]$"', '/caf%C3%A8'],
    ['http.request.uri.path matches "^/\\p{Han}+$"', encodeURI('/文件')],
    ['http.request.uri.path wildcard "/CAFÉ/*"', '/caf%C3%A9/menu'],
    ['glob(http.request.uri.path, "/caf?")', '/caf%C3%A9'],
    ['starts_with(lower(http.request.uri.path), "/my files/")', '/My%20Files/a'],
    ['http.request.uri.args["q"] eq "é"', '/?q=%c3%a9'],
    ['http.request.uri.args["名"] eq "1"', encodeURI('/?名=1')],
  ])('%s matches %j', (text, url) => {
    expect([holds(text, { url }), holds(text, { url: '/cafe/x?q=e' })]).toEqual([true, false]);
  });

  test('a header or a cookie matches as UTF-8', () => {
    const headers = { 'x-city': wire('Zürich'), cookie: wire('word=voilà') };
    expect(holds('http.request.headers["x-city"] eq "Zürich"', { headers })).toBe(true);
    expect(holds('http.request.cookies["word"] eq "voilà"', { headers })).toBe(true);
  });

  test('an escaped slash is not decoded with the rest', () => {
    expect(holds('http.request.uri.path eq "/é/a"', { url: '/%C3%A9%2Fa' })).toBe(false);
  });

  test('a replacement comes out as UTF-8', () => {
    const text = 'regex_replace(http.request.uri.path, "^/café/(.)", "/thé/$1")';
    expect(computed(text, { url: encodeURI('/café/à') })).toBe(utf8Bytes('/thé/à'));
  });
});

test.each([
  [
    '"09:10", "14:22", "+08:00"',
    {
      '01:09:59': false,
      '01:10:00': true,
      '06:22:59': true,
      '06:23:00': false,
    },
  ],
  [
    '"22:00", "02:00"',
    {
      '21:59:00': false,
      '23:00:00': true,
      '00:30:00': true,
      '02:01:00': false,
    },
  ],
  [
    '"20:00", "24:00", "-03:30"',
    {
      '23:29:00': false,
      '23:30:00': true,
      '03:29:00': true,
      '03:30:00': false,
    },
  ],
])('time_between(%s)', (args, expected) => {
  for (const [clock, inside] of Object.entries(expected)) {
    expect([clock, holds(`time_between(${args})`, { time: `2024-01-15T${clock}Z` })]).toEqual([clock, inside]);
  }
});

test('a named zone follows daylight saving time', () => {
  const at = (time: string) => holds('time_between("00:00", "00:30", "Europe/Paris")', { time });
  expect(['2024-01-15T23:10Z', '2024-07-15T23:10Z', '2024-07-15T22:10Z'].map(at)).toEqual([true, false, true]);
});

test.each([
  ['Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) Mobile/15E148', 'mobile'],
  ['Mozilla/5.0 (Linux; Android 14; Pixel 8) Chrome/120.0 Mobile Safari/537.36', 'mobile'],
  ['Mozilla/5.0 (Linux; Android 14; SM-X710) Chrome/120.0 Safari/537.36', 'tablet'],
  ['Mozilla/5.0 (iPad; CPU OS 12_0 like Mac OS X) Mobile/15E148', 'tablet'],
  ['Mozilla/5.0 (Windows NT 10.0; Tablet PC 2.0)', 'desktop'],
])('%s is a %s', (agent, device) => {
  expect(computed('http.request.device', { headers: { 'user-agent': agent } })).toBe(device);
});

test.each([
  ['fr;q=0.5, de-ch;q=0.9, en;q=0.9', 'de-CH'],
  ['*, es-419;q=0.1', 'es-419'],
  ['en;q=0, <script>', undefined],
])('the language of %j is %s', (header, language) => {
  expect(
    computed('http.request.language', {
      headers: { 'accept-language': header },
    }),
  ).toBe(language);
});

test('buckets spread neighbouring addresses evenly, and never move', () => {
  const inTenth = compileCondition(treeOf('http.request.bucket lt 10'), {});
  const addresses = Array.from({ length: 4000 }, (_, index) => `10.0.${index >> 8}.${index & 255}`);
  expect(addresses.filter((ip) => inTenth(factsOf({ ip }))).length / addresses.length).toBeCloseTo(0.1, 1.5);
  const buckets = ['192.0.2.1', '::ffff:192.0.2.1', '2001:db8::1'].map((ip) => computed('http.request.bucket', { ip }));
  expect(buckets).toMatchInlineSnapshot(`
    [
      "19",
      "19",
      "75",
    ]
  `);
});

test.each([
  [
    'http.host eq "A.com" and http.request.uri.path.extension in {"js" "css"}',
    { by: 'extension', values: ['js', 'css'] },
  ],
  ['http.host in $hosts', { by: 'host', values: ['a.com'] }],
  [
    'http.request.uri.path eq "/a" or starts_with(http.request.uri.path, "/b/")',
    { by: 'prefix', values: ['/a', '/b/'] },
  ],
  ['http.request.uri.path matches "^/api/v1?/"', { by: 'prefix', values: ['/api/v'] }],
  ['http.request.uri.path strict wildcard "/img/*.png"', { by: 'prefix', values: ['/img/'] }],
  ['http.request.uri.path wildcard "/img/*"', undefined],
  ['http.request.uri.path eq "/a" or ssl', undefined],
  ['http.request.uri.path eq "/café"', undefined],
])('the guard of %s', (text, guard) => {
  expect(guardOf(treeOf(text), { hosts: ['A.com'] })).toEqual(guard);
});
