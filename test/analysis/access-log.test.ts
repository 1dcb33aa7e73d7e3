import { parseLogLine } from '../../src/analysis';

const parse = (line: string) => parseLogLine(line, () => 'shop.example.com');
const TAIL = '- frank [10/Oct/2030:13:55:36 -0700] "GET /a\\"b.gif?x=1 HTTP/1.0"';

test('a combined line gives the request, with its status as the answer of the origin', () => {
  expect(parse(`2001:db8::1 ${TAIL} 404 2326 "https://example.org/" "Caf\\xC3\\xA9/1.0" "more"`)).toEqual({
    url: 'https://shop.example.com/a"b.gif?x=1',
    method: 'GET',
    headers: { referer: 'https://example.org/', 'user-agent': 'Café/1.0' },
    ip: '2001:db8::1',
    time: '2030-10-10T20:55:36.000Z',
    origin: { status: 404 },
  });
});

test('a leading host counts, and a 304 stands for a 200', () => {
  const scenario = parse(`www.example.com:443 192.0.2.1 ${TAIL} 304 -`);
  expect(scenario).toMatchObject({ url: 'https://www.example.com/a"b.gif?x=1', headers: {}, origin: undefined });
});

test.each([
  '',
  'hello',
  '{"method":',
  '{"level":"info"}',
  '192.0.2.1 - - [10/Oct/2030:13:55:36 -0700] "\\x16\\x03" 400 0',
])('%j is no request', (line) => expect(parse(line)).toBeUndefined());
