import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { scratchFolder } from '../../support/cleanup';
import type { Response } from '../../support/http';
import { describeWith } from '../../support/programs';
import { type Served, startServe } from '../../support/serve';
import { askEachWorker } from '../../support/workers';
import { bytesOf, configOf, expectBytes, HOST, MB, rule, times } from '../support';
import { startExpress, startNginx } from './origins';

const GZIP = { 'accept-encoding': 'gzip' };
/** Two segments and a few bytes, which are too few for Express to compress. */
const SCRIPT = Buffer.from(times(80_000, (index) => `var a${index}=${index};`).join('\n')).subarray(0, MB + 100);
const FILM = bytesOf(2 * MB + 7);

function decoded({ headers, body }: Response): Buffer {
  const coding = headers['content-encoding'];
  if (coding === undefined) return body;
  return coding === 'br' ? brotliDecompressSync(body) : gunzipSync(body);
}

describe.each([
  ['Express with compression and express.static', describeWith(), startExpress],
  ['nginx with gzip', describeWith('nginx'), startNginx],
])('two workers in front of', (name, describeOrigin, start) => {
  describeOrigin(name, () => {
    let root: string;
    let edge: Served;
    const get = (path: string, headers: Record<string, string> = {}) => edge.get(HOST + path, { headers });
    const purge = async (path: string, ...flags: string[]) =>
      expect(await edge.run(['purge', '--url', HOST + path, ...flags])).toMatchObject({ code: 0 });

    /** The file is dated long ago, which makes its Last-Modified a strong validator. */
    function publish(path: string, content: Buffer | string, year = 2020) {
      writeFileSync(join(root, path), content);
      utimesSync(join(root, path), new Date(year, 0), new Date(year, 0));
    }

    beforeAll(async () => {
      root = scratchFolder();
      edge = await startServe({ workers: 2 });
      const cacheRules = [
        { name: 'segments', when: 'http.request.uri.path eq "/always.js"', range: { mode: 'always' as const } },
        ...(rule({ edgeTtl: '1h', ignoreOriginNoCache: true }).cacheRules ?? []),
      ];
      const requestHeaderRules = [{ name: 'no-via', headers: [{ op: 'remove' as const, name: 'Via' }] }];
      await edge.apply(configOf(await start(root), { cacheRules, requestHeaderRules }));
    });

    test('ranges of a film are exact, and add up to a stored whole', async () => {
      publish('/film.mp4', FILM);
      const ranges = [
        ['600000-600099', 600_000, 600_100],
        ['-5', FILM.length - 5, FILM.length],
        ['100-', 100, FILM.length],
      ] as const;
      for (const [range, first, end] of ranges) {
        const { status, headers, body } = await get('/film.mp4', { range: `bytes=${range}` });
        expect([status, headers['content-range']]).toEqual([206, `bytes ${first}-${end - 1}/${FILM.length}`]);
        expectBytes(body, FILM.subarray(first, end));
      }
      const whole = await get('/film.mp4');
      expectBytes(whole.body, FILM);
      expect(whole.headers['x-cache']).toBe('HIT');
      expect((await get('/film.mp4', { range: `bytes=${FILM.length}-` })).status).toBe(416);
      expect((await get('/film.mp4', { range: 'bytes=0-9', 'if-range': '"other"' })).status).toBe(200);
    });

    test.each([
      ['/first.js', 'bytes=0-524287'],
      ['/open.js', 'bytes=0-'],
      ['/suffix.js', 'bytes=-10'],
      ['/tail.js', `bytes=${MB}-`],
      ['/always.js', 'bytes=5-9'],
    ])('%s is whole in each encoding after a request for %s', async (path, range) => {
      publish(path, SCRIPT);
      await get(path, { ...GZIP, range });
      for (const coding of ['gzip', 'gzip', 'identity', 'gzip, deflate, br']) {
        const response = await get(path, { 'accept-encoding': coding });
        expect([response.status, 'content-encoding' in response.headers]).toEqual([200, coding !== 'identity']);
        expectBytes(decoded(response), SCRIPT);
      }
    });

    test('a compressed download is resumed from the same bytes', async () => {
      publish('/resumed.js', SCRIPT);
      const whole = await get('/resumed.js', GZIP);
      const rest = await get('/resumed.js', { ...GZIP, range: 'bytes=1000-' });
      expect([rest.status, rest.headers['content-encoding'], rest.headers['x-cache']]).toEqual([206, 'gzip', 'HIT']);
      expectBytes(rest.body, whole.body.subarray(1000));
    });

    test("the origin's validators serve both the client and the cache", async () => {
      publish('/valid.js', SCRIPT);
      const { etag = '', 'last-modified': date = '' } = (await get('/valid.js', GZIP)).headers;
      expect((await get('/valid.js', { ...GZIP, 'if-none-match': etag })).status).toBe(304);
      expect((await get('/valid.js', { ...GZIP, 'if-modified-since': date })).status).toBe(304);
      await purge('/valid.js', '--soft');
      const validated = await get('/valid.js', GZIP);
      expect(validated.headers).toMatchObject({ 'x-cache': 'REVALIDATED', 'content-encoding': 'gzip' });
      expectBytes(decoded(validated), SCRIPT);
    });

    test('a purge takes every encoding from every worker', async () => {
      const [before, after] = ['old;'.repeat(500), 'new;'.repeat(500)];
      const seen = async () => [
        ...(await askEachWorker(edge, 'example.com', '/purged.js')).map((text) => text.slice(-before.length)),
        `${decoded(await get('/purged.js', GZIP))}`,
      ];
      publish('/purged.js', before);
      await seen();
      publish('/purged.js', after, 2021);
      expect(await seen()).toEqual([before, before, before]);
      await purge('/purged.js');
      expect(await seen()).toEqual([after, after, after]);
    });

    test('a film that is replaced between two ranges is not mixed', async () => {
      const next = bytesOf(FILM.length, 2);
      publish('/replaced.mp4', FILM);
      await get('/replaced.mp4', { range: 'bytes=0-9' });
      publish('/replaced.mp4', next, 2021);
      expectBytes((await get('/replaced.mp4', { range: `bytes=${MB}-` })).body, next.subarray(MB));
      expectBytes((await get('/replaced.mp4')).body, next);
    });
  });
});
