import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { App, TerraformStack, TerraformVariable } from 'cdktf';
import { Site } from 'selvedge';
import { SelvedgeProvider } from 'selvedge/cdktf';
import { simulate, startEdge } from 'selvedge/testing';
import { Shop } from '../../../examples/shop/shop';
import { API, api, JPG, SHOP, shop, to, under } from '../../analysis/support/site';
import { onCleanup, scratchFolder } from '../../support/cleanup';
import { startOrigin } from '../../support/origin';

const edge = simulate((scope) => new Shop(scope, 'shop'));

test('a cdktf App is simulated as it stands, and a value that waits for Terraform is named', () => {
  const app = new App({ outdir: scratchFolder() });
  const stack = new TerraformStack(app, 'shop');
  new SelvedgeProvider(stack, 'edge');
  new Shop(stack, 'shop');
  expect(simulate(app).get(`${SHOP}/a.jpg`)).toBeCachedFor('30d');
  new Site(stack, 'blog', {
    hosts: ['blog.example.com'],
    origin: new TerraformVariable(stack, 'origin', {}).stringValue,
  });
  expect(() => simulate(app)).toThrow(/shop\/blog: origin.*Only Terraform can compute this value/);
});

test('a pretend origin can answer by what it is sent', () => {
  const origin = ({ url }) => (url.startsWith('/assets/') ? { status: 404 } : { headers: { 'Set-Cookie': 'a=1' } });
  const missing = edge.get(`${SHOP}/assets/gone.css`, { origin });
  expect(missing.status).toBe(404);
  expect(missing).toBeCachedFor(10);
  expect(edge.get(`${SHOP}/a.jpg`, { origin })).not.toBeCachedFor();
  expect(() => edge.get(SHOP, { origin: (async () => ({})) as never })).toThrow('answers at once');
  expect(() => edge.get(SHOP, { header: {} } as never)).toThrow(/header: .*headers/);
});

test('each matcher passes and fails as it should', () => {
  const image = edge.get(`${SHOP}/a.jpg`, { ip: '192.0.2.7', origin: { headers: { 'Set-Cookie': ['a=1', 'b=2'] } } });
  expect(edge.get(`${SHOP}/a.jpg`)).not.toBeCachedFor('29d');
  expect(image).toHaveResponseHeader('True-Client-IP', '192.0.2.7');
  expect(image).toHaveResponseHeader('set-cookie', /^b=/);
  expect(image).not.toHaveResponseHeader('True-Client-IP', '192.0.2.8');
  expect(image).not.toHaveResponseHeader('constructor');
  expect(image).toRouteTo('http://127.0.0.1:3000/');
  expect(image).not.toRouteTo('api');

  const closed = simulate(shop({ accessRules: [{ name: 'r', when: under('/a'), action: 'deny', status: 451 }] }));
  expect(closed.get(`${SHOP}/a`)).toBeDenied();
  expect(closed.get(`${SHOP}/a`)).not.toBeDenied(403);
  expect(closed.get(`${SHOP}/b`, { origin: { status: 403 } })).not.toBeDenied();
});

test('a split is matched by its shares, never by a draw', () => {
  const response = simulate(api([{ route: [to('v1', 2), to('v2', 1)] }])).get(API);
  expect(response).toRouteTo('api');
  expect(response).toRouteTo({ host: 'api.default.svc.cluster.local', subset: 'v2', percent: 33.33 });
  expect(response).not.toRouteTo({ host: 'api', subset: 'v1' });
});

test('a failure says what happened, and then why', () => {
  expect(() => expect(edge.get(`${SHOP}/a.gif`)).toBeCachedFor('30d')).toThrow(
    /^Expected the request to be cached for 30d, but it is not stored: neither a rule.*✗ images {2}needs .*, but it is "gif"/s,
  );
  expect(() => expect(edge.get(API)).not.toRouteTo('api')).toThrow('not to go to api, but it goes to api (v1).');
  expect(() => expect({ status: 403 }).not.toBeDenied()).toThrow('takes a simulated response');
  expect(() => expect(edge.get(SHOP)).not.toBeCachedFor('soon')).toThrow('is not a duration');
});

test('a real edge caches, ages by its clock, and takes a new config', async () => {
  const origin = await startOrigin();
  const site = (more: object) =>
    shop({ origin: origin.url, cacheRules: [{ name: 'r', when: JPG, edgeTtl: '1h' }], ...more });
  const real = await startEdge(site({}));
  onCleanup(() => real.close());
  const status = async () => (await real.get(`${SHOP}/a.jpg`)).headers['x-cache'];
  expect([await status(), await status()]).toEqual(['MISS', 'HIT']);
  real.advance('61m');
  expect(await status()).toBe('EXPIRED');
  expect(await real.request('PUT', `${SHOP}/x`, { body: 'é' })).toMatchObject({ status: 200, body: 'answer 3' });
  expect(origin.last).toMatchObject({ body: Buffer.from('é'), headers: { 'x-forwarded-proto': 'https' } });

  await real.apply(site({ accessRules: [{ name: 'office', ip: { allow: ['10.0.0.0/8'] } }] }));
  expect((await real.get(SHOP, { ip: '10.1.1.1' })).status).toBe(200);
  expect((await real.get(SHOP, { headers: { 'X-Forwarded-For': '10.1.1.1' } })).status).toBe(403);
});

test('the server is loaded only when an edge is started', () => {
  const script = `require('./dist/constructs/testing'); console.log(Object.keys(require.cache).join('\\n'))`;
  const loaded = execFileSync(process.execPath, ['-e', script], { cwd: join(__dirname, '../../..'), encoding: 'utf8' });
  expect(loaded).toContain('simulate.js');
  expect(loaded).not.toMatch(/src\/(edge|cache|control)\/|undici/);
});
