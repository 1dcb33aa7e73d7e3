import { listProblem, parseCondition, parseValue, print, usageOf } from '../../src/expression';
import { holds, treeOf } from './facts';

const errorOf = (text: string) => parseCondition(text, { phase: 'request' }).error;

test.each([
  ['!ssl && true ^^ false || ssl', 'not ssl and true xor false or ssl'],
  ['(ssl or true) and ((not ssl))', '(ssl or true) and not ssl'],
  ["http.host=='a\\'b'", 'http.host eq "a\'b"'],
  ['http.host != r"a\\b"', 'http.host ne "a\\\\b"'],
  ['http.host contains r##"a"#b"##', 'http.host contains "a\\"#b"'],
  ['http.host eq "\\x41\\\\"', 'http.host eq "A\\\\"'],
  ['http.host ~ "example\\.com$"', 'http.host matches "example\\.com$"'],
  ["http.host ~ '\"'", 'http.host matches r#"""#'],
  ['http.request.bucket<5||http.request.bucket>=95', 'http.request.bucket lt 5 or http.request.bucket ge 95'],
  ['http.request.bucket in {1, 2 10..20,}', 'http.request.bucket in {1 2 10..20}'],
  ['ip.src in {::1 fe80::/10 "10.0.0.0/8" 1.1.1.1..1.1.1.9}', 'ip.src in {::1 fe80::/10 10.0.0.0/8 1.1.1.1..1.1.1.9}'],
  ['ssl\n\tand\r\nip.src in $office', 'ssl and ip.src in $office'],
  ['any(lower(http.request.headers["a"][*])[*] == "x")', 'any(lower(http.request.headers["a"][*]) eq "x")'],
])('%j reads as %j', (text, printed) => {
  expect(print(treeOf(text))).toBe(printed);
});

test.each([
  ['true or true and false', true],
  ['true xor true and false', true],
  ['true or true xor true', true],
  ['not false and false', false],
  ['true xor true xor true', true],
  ['not http.host eq "other"', true],
])('not, and, xor and or bind in that order: %s', (text, expected) => {
  expect(holds(text)).toBe(expected);
});

test.each([
  ['', 1, /Expected a value, but found the end/],
  ['ssl and http.request.uri.pth eq "/"', 9, /not a field. Did you mean http.request.uri.path\?/],
  ['path eq "/"', 1, /Did you mean http.request.uri.path\?/],
  ['constructor eq "a"', 1, /not a field/],
  ['toString(ssl)', 1, /not a function. Did you mean to_string\?/],
  ['http.host contians "a"', 11, /Did you mean contains\?/],
  ['ssl AND ssl', 5, /Did you mean and\?/],
  ['http.host = "a"', 11, /Compare with eq or ==/],
  ['http.host not in {"a"}', 11, /before the whole comparison/],
  ['http.host starts_with "a"', 11, /Call starts_with\(a, b\)/],
  ['http.host eq “a”', 14, /straight quotes/],
  ['http.host eq "a', 14, /never ends/],
  ['(ssl', 5, /parentheses/],
  ['ssl)', 4, /parentheses/],
  ['http.host', 1, /is a string, not a condition/],
  ['ssl and len(http.host)', 9, /is a number, not a condition/],
  ['http.host eq 5', 14, /Put 5 in quotes/],
  ['http.request.bucket lt "5"', 24, /Write 5 without quotes/],
  ['ip.src eq "192.0.2.1"', 11, /without quotes/],
  ['ip.src contains "192"', 8, /is an address, which contains does not apply to/],
  ['ip.src eq 10.0.0.0/8', 11, /in \{10.0.0.0\/8\}/],
  ['ip.src in {10.0.0.0/33}', 12, /not a number, an address or a CIDR/],
  ['ip.src in {"office"}', 12, /is an address, and this is a string/],
  ['http.request.bucket in {9..1}', 25, /backwards/],
  ['http.request.bucket eq 99999999999999999999', 24, /too many digits/],
  ['http.request.headers["a"] in {1 "b"}', 33, /mixes/],
  ['http.request.device eq "phone"', 24, /desktop, mobile, tablet/],
  ['http.request.headers eq "a"', 1, /needs a name/],
  ['http.request.headers["x-a:"] eq "a"', 1, /not a header name/],
  ['http.host["a"] eq "a"', 1, /takes no key/],
  ['nginx.var["remote_adr"] eq "a"', 1, /Did you mean remote_addr\?/],
  ['nginx.var["host"][0] eq "a"', 1, /only one value/],
  ['http.request.headers["a"][*] eq "a"', 27, /inside any\(\) or all\(\)/],
  ['any(http.host eq "a")', 1, /marked with \[\*\]/],
  ['http.response.code eq 200', 1, /response header rule/],
  ['http.host matches "a(?=b)"', 19, /look-around.*slow/],
  ['http.host matches "(?<!a)b"', 19, /look-around.*slow/],
  ['http.host matches "(a)\\1"', 19, /back-reference.*slow/],
  ['http.host matches "(a"', 19, /missing closing \)/],
  ['http.host matches http.host', 19, /needs a string/],
  ['starts_with(http.host)', 1, /needs more arguments/],
  ['lower(http.host, "a") eq "a"', 18, /no more arguments/],
  ['lower(ip.src) eq "a"', 7, /is an address, and lower needs a string/],
  ['regex_replace(http.host, "(a)", "$2") eq "a"', 33, /group 2, and the pattern has 1/],
  ['wildcard_replace(http.host, "*", "a", "i") eq "a"', 39, /not a flag/],
  ['time_between("25:00", "10:00")', 14, /not a time of day/],
  ['time_between("09:00", "10:00", "Mars/Olympus")', 32, /not a time zone/],
])('%j is refused at column %d', (text, column, words) => {
  const error = errorOf(text);
  expect(`${error.message} ${error.remedy}`).toMatch(words);
  expect(error.column).toBe(column);
});

describe('limits', () => {
  test.each([
    ['parentheses', (depth: number) => `${'('.repeat(depth)}ssl${')'.repeat(depth)}`],
    ['negations', (depth: number) => `${'!'.repeat(depth)}ssl`],
    ['calls', (depth: number) => `${'lower('.repeat(depth)}http.host${')'.repeat(depth)} eq "a"`],
  ])('%s nest 64 deep and no deeper', (_, nest) => {
    expect(errorOf(nest(64))).toBeUndefined();
    expect(errorOf(nest(65)).message).toMatch(/64 levels/);
    expect(errorOf(nest(9000)).message).toMatch(/64 levels/);
  });

  test('an expression may be 64 KB, counted in bytes', () => {
    expect(errorOf('ssl'.padEnd(65_536))).toBeUndefined();
    expect(errorOf('ssl'.padEnd(65_537)).message).toMatch(/64 KB/);
    expect(errorOf(`http.host eq "${'é'.repeat(33_000)}"`).message).toMatch(/64 KB/);
  });

  test('a flat chain as long as the limit allows is not deep', () => {
    const chain = `${'ssl||'.repeat(13_000)}true`;
    expect(holds(chain)).toBe(true);
    expect(print(treeOf(chain)).split(' or ')).toHaveLength(13_001);
  });
});

test('a value may be of any type, and reads the response only where there is one', () => {
  expect(parseValue('ip.src', { phase: 'request' }).error).toBeUndefined();
  expect(parseValue('http.response.code', { phase: 'response' }).error).toBeUndefined();
  expect(parseValue('http.response.code', { phase: 'request' }).error.column).toBe(1);
});

test('usage names the lists, the request headers and the geolocation that a tree needs', () => {
  const text = `ip.xff.asnum in $nets or http.request.headers["Origin"] in $sites or exists(nginx.var["http_x_a"])
    or http.request.cookies["a"] eq http.request.device or ip.geoip.country eq http.response.headers["x-b"]`;
  const { lists, headers, location } = usageOf(treeOf(text));
  expect(lists).toEqual(['nets', 'sites']);
  expect(headers.sort()).toEqual(['cookie', 'origin', 'user-agent', 'x-a', 'x-forwarded-for']);
  expect(location).toEqual(['asn', 'country']);
});

test.each([
  ['ip.src in $ofice', /no list \$ofice. Did you mean \$office\?/],
  ['ip.src in $constructor', /no list \$constructor/],
  ['ip.src in $names', /holds 'a'. Keep only addresses/],
  ['http.request.bucket in $names', /holds 'a'. Keep only numbers/],
])('%s does not fit the lists', (text, words) => {
  const { message, remedy } = listProblem(treeOf(text), { office: ['10.0.0.0/8'], names: ['a'] });
  expect(`${message} ${remedy}`).toMatch(words);
});
