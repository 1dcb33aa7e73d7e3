import { startEdge } from '../../support/edge';
import { startOrigin } from '../../support/origin';
import { startProxy } from '../transports';

const [A, B] = ['a=1; Domain=old; Expires=Wed, 21 Oct 2099 07:28:00 GMT', 'b=2'];
const COOKIE = 'http.response.headers["set-cookie"]';
const startCookies = () => startOrigin({ headers: { 'set-cookie': [A, B] } });

describe.each(['client', 'origin'])('a rule of the %s stage', (stage) => {
  test.each([
    ['change', `regex_replace(${COOKIE}, "Domain=old", "Domain=new")`, [A.replace('old', 'new'), B]],
    ['set', `concat(${COOKIE}, "; Secure")`, [`${A}; Secure`, `${B}; Secure`]],
    ['set', `regex_replace(${COOKIE}, "^a=.*", "")`, [B]],
    ['append', `concat("x", ${COOKIE})`, [A, B, `x${A}`, `x${B}`]],
    ['set', 'concat("host=", http.host)', ['host=a.test']],
    ['append', 'concat("host=", http.host)', [A, B, 'host=a.test']],
    ['set', 'http.request.headers["x-missing"]', [A, B]],
  ])('edits each cookie: %s %s', async (op, expression, expected) => {
    const responseHeaderRules = [{ name: 'c', stage, headers: [{ op, name: 'Set-Cookie', expression }] }];
    const site = { hosts: ['a.test'], origin: (await startCookies()).url, responseHeaderRules };
    const edge = await startEdge({ sites: { a: site } });
    expect((await edge.get('http://a.test/')).headers['set-cookie']).toEqual(expected);
  });
});

test.each([
  [{ set: { 'Set-Cookie': '%RESP(set-cookie)%; Secure' } }, [`${A}; Secure`, `${B}; Secure`]],
  [{ add: { 'set-cookie': 'x%RESP(set-cookie)%' } }, [A, B, `x${A}`, `x${B}`]],
  [{ add: { 'set-cookie': 'c=3' } }, [A, B, 'c=3']],
  [{ set: { 'set-cookie': 'c=3' } }, ['c=3']],
])('a route edits each cookie: %j', async (response, expected) => {
  const edge = await startProxy((await startCookies()).address, { route: { headers: { response } } });
  expect((await edge.get('http://a.test/')).headers['set-cookie']).toEqual(expected);
});
