import { isUnkeyedEdit, lint } from '../../src/analysis';
import { shop } from './support/site';

const USER = 'http.request.cookies["user"]';
const set = (name: string, expression: string) => ({ op: 'set', name, expression });
const VARY_COOKIE = { op: 'append', name: 'Vary', value: 'Cookie' };

function warnings(rule: object, key?: object) {
  const responseHeaderRules = [{ name: 'edit', stage: 'origin', ...rule }];
  return lint(shop({ responseHeaderRules, cacheRules: [{ name: 'all', ...(key && { key }) }] })).filter(isUnkeyedEdit);
}

test('an origin-stage edit that reads what the key lacks is stored for everybody, and lint says so', () => {
  expect(warnings({ headers: [set('X-User', USER)] })).toMatchObject([
    {
      path: ['sites', 'shop', 'responseHeaderRules', 0],
      message: expect.stringContaining('X-User depends on the cookie user'),
      remedy: expect.stringContaining('stage: client'),
    },
  ]);
});

test.each<[object, object | undefined, number]>([
  [{ when: 'http.request.device eq "mobile"', headers: [set('X-A', '"1"')] }, undefined, 1],
  [{ headers: [set('X-A', 'ip.src')] }, undefined, 1],
  [{ headers: [set('X-A', USER)] }, { cookies: { include: ['user'] } }, 0],
  [{ headers: [set('X-A', USER), VARY_COOKIE] }, undefined, 0],
  [{ headers: [set('X-A', USER)], stage: 'client' }, undefined, 0],
  [{ when: 'http.response.code eq 404', headers: [set('X-A', 'http.response.headers["server"]')] }, undefined, 0],
  [{ when: 'starts_with(http.request.uri.path, "/a")', headers: [{ op: 'remove', name: 'Set-Cookie' }] }, undefined, 0],
  [{ headers: [set('Access-Control-Allow-Origin', 'http.request.headers["origin"]')] }, undefined, 0],
])('%j under the key %j has %d warnings', (rule, key, count) => {
  expect(warnings(rule, key)).toHaveLength(count);
});
