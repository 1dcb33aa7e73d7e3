import { load, loadAll } from 'js-yaml';
import { fingerprint } from '../../../src/model/secrets';
import { startOrigin } from '../../support/origin';
import { runSelvedge, startServe } from '../../support/serve';

const signed = (key) => ({ a: { hosts: ['a.test'], urlSignings: [{ name: 'all', type: 'A', key }] } });

test('a secret comes out of a file neither by export nor by import', async () => {
  const input = JSON.stringify({ sites: signed('hunter2') });
  const exported = await runSelvedge(['export', '--format', 'json', '-'], { input });
  expect(JSON.parse(exported.stdout)).toEqual({ version: 1, sites: signed(fingerprint('hunter2')) });
  const imported = await runSelvedge(['import', '--name', 'Signed', '-'], { input });
  expect(imported.stdout).toMatch(/class Signed .*key: secret\('A_ALL_KEY'\)/s);
  expect(imported.stderr).toContain('A_ALL_KEY to the secret of sites.a.urlSignings[0].key');
  expect(JSON.stringify([exported, imported])).not.toContain('hunter2');
});

test('manifests that were applied serve requests, and come back from the live edge', async () => {
  const [origin, edge] = await Promise.all([startOrigin({ body: 'from the mesh' }), startServe()]);
  const endpoints = [{ address: '127.0.0.1', ports: { http: origin.port } }];
  const specs = {
    ServiceEntry: {
      hosts: ['cart.test'],
      ports: [{ number: 80, name: 'http', protocol: 'HTTP' }],
      resolution: 'STATIC',
      endpoints,
    },
    VirtualService: {
      hosts: ['cart.test'],
      http: [{ route: [{ destination: { host: 'cart.test' } }], timeout: '1m' }],
    },
  };
  const manifests = Object.entries(specs).map(([kind, spec]) => ({
    apiVersion: 'networking.istio.io/v1',
    kind,
    metadata: { name: 'cart.test', namespace: 'default' },
    spec,
  }));
  expect(await edge.run(['apply', '-'], JSON.stringify(manifests))).toMatchObject({ code: 0 });
  expect((await edge.get('http://cart.test/')).text).toBe('from the mesh');
  expect(loadAll((await edge.run(['export', '--format', 'istio'])).stdout)).toEqual(manifests);

  await edge.apply({ sites: signed('hunter2') });
  const { stdout } = await edge.run(['export']);
  expect(load(stdout).sites).toEqual(signed(fingerprint('hunter2')));
  const { revision } = await edge.client.status();
  expect(await edge.run(['apply', '-'], stdout)).toMatchObject({ code: 0 });
  expect(await edge.client.status()).toMatchObject({ revision });
});
