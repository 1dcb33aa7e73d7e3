import { says, startRoutes, to } from './support';

const escaped = (character: string) => `%${character.charCodeAt(0).toString(16)}`;

test.each([...'!"\'()*<>[]^`{|}'])('a route takes %s and its escape alike, however it is written', async (bare) => {
  const spellings = [bare, escaped(bare)];
  const { get } = await startRoutes([
    ...spellings.flatMap((one, index) => [
      { match: [{ uri: { exact: `/e${index}${one}b${one}` } }], ...says('exact') },
      { match: [{ uri: { prefix: `/P${index}${one}b` }, ignoreUriCase: true }], ...says('prefix') },
    ]),
    says('none'),
  ]);
  for (const index of [0, 1]) {
    for (const sent of spellings) {
      const paths = [`/e${index}${sent}b${bare}`, `/p${index}${sent}b/c`, `/e${index}${sent}b`];
      expect(await Promise.all(paths.map(async (path) => (await get(path)).text))).toEqual(['exact', 'prefix', 'none']);
    }
  }
});

test('so does a regex, and a delimiter still differs from its escape', async () => {
  const regexes = ['/a%7Cb.*', '/c\\|d'].map((regex) => ({ uri: { regex } }));
  const delimited = ['/e%2Ff', '/g;h', '/i%257Cj'].map((exact) => ({ uri: { exact } }));
  const { get } = await startRoutes([{ match: [...regexes, ...delimited], ...says('yes') }, says('no')]);
  const texts = ['/a|b/c', '/c%7cd', '/e/f', '/g%3Bh', '/i|j', '/i%7Cj'].map(async (path) => (await get(path)).text);
  expect(await Promise.all(texts)).toEqual(['yes', 'yes', 'no', 'no', 'no', 'no']);
});

test.each(['/a|b|/', '/a%7Cb%7C/'])(
  'the prefix %s is replaced whole, and the rest stays as it was sent',
  async (prefix) => {
    const { origin, get } = await startRoutes([
      { match: [{ uri: { prefix }, method: { exact: 'POST' } }], redirect: { prefixRewrite: '/moved/' } },
      { match: [{ uri: { prefix } }], rewrite: { uri: '/new/' }, route: to('api') },
    ]);
    for (const start of ['/a|b|/', '/a%7Cb|/', '/a%7Cb%7C/']) {
      await get(`${start}|c%7C`);
      expect(origin.last.url).toBe('/new/|c%7C');
      expect((await get(`${start}c`, { method: 'POST' })).headers.location).toBe('http://a.test/moved/c');
    }
  },
);
