import { linesOf, named, startSite } from './site';

test('every matching rule edits the origin request, in order, and conditions see what the client sent', async () => {
  const site = await startSite({
    requestHeaderRules: named(
      {
        headers: [
          { op: 'set', name: 'X-Set', value: 'first' },
          { op: 'append', name: 'Cookie', value: 'edge=1' },
          { op: 'change', name: 'X-There', expression: 'http.request.uri.path' },
          { op: 'change', name: 'X-Absent', value: 'x' },
          { op: 'remove', name: 'Authorization' },
        ],
      },
      {
        when: 'exists(http.request.headers["authorization"])',
        headers: [{ op: 'set', name: 'x-set', value: 'second' }],
      },
      { when: 'http.request.method eq "POST"', headers: [{ op: 'set', name: 'X-Set', value: 'third' }] },
    ),
  });
  await site.get('/a', {
    headers: { 'x-set': ['a', 'b'], cookie: 'id=1', 'x-there': 'old', authorization: 'Basic x' },
  });
  const names = ['x-set', 'cookie', 'x-there', 'x-absent', 'authorization'];
  expect(names.map((name) => linesOf(site.origin.last, name))).toEqual([['second'], ['id=1; edge=1'], ['/a'], [], []]);
});

test('a client cannot supply a header whose value is missing, nor have it dropped through Connection', async () => {
  const headers = [{ op: 'set', name: 'X-User', expression: 'http.request.cookies["user"]' }];
  const site = await startSite({ requestHeaderRules: named({ headers }) });
  await site.get('/', { headers: { 'x-user': 'admin' } });
  expect(site.origin.last.headers['x-user']).toBeUndefined();
  await site.get('/', { headers: { cookie: 'user=guest', connection: 'x-user' } });
  expect(site.origin.last.headers['x-user']).toBe('guest');
});

test('a computed value cannot add a header to the origin request', async () => {
  const headers = [{ op: 'set', name: 'X-Q', expression: 'url_decode(http.request.uri.query)' }];
  const site = await startSite({ requestHeaderRules: named({ headers }) });
  await site.get('/?a%0D%0AX-Admin:%201');
  expect([site.origin.last.headers['x-q'], site.origin.last.headers['x-admin']]).toEqual([
    'a%0D%0AX-Admin: 1',
    undefined,
  ]);
});

test('a rule can set Host', async () => {
  const site = await startSite({
    requestHeaderRules: named({ headers: [{ op: 'set', name: 'Host', value: 'bucket.test' }] }),
  });
  await site.get('/');
  expect(linesOf(site.origin.last, 'host')).toEqual(['bucket.test']);
});
