import { join } from 'node:path';
import { loadInput } from '../../src/cli/input';
import { UserError } from '../../src/model/problem';
import { manifest } from '../interop/istio/manifests';
import { folderWith } from '../support/files';

const site = (name) => `sites:\n  ${name}:\n    hosts: [${name}.test]\n`;

function load(files, ...paths: string[]) {
  const folder = folderWith(files);
  return loadInput(
    (paths.length > 0 ? paths : Object.keys(files)).map((path) => join(folder, path)),
    () => {},
  );
}

test('configs and manifests of several files make one config', async () => {
  const { config, place } = await load({
    'my sites.yaml': `${site('a')}---\n${manifest('DestinationRule', 'api', '{ host: api, subsets: [{ name: v1 }] }')}`,
    'nothing.yaml': '# Rendered from a template that is turned off.',
    'items.json': JSON.stringify([
      { apiVersion: 'v1', kind: 'Service', metadata: { name: 'api' }, spec: { ports: [{ port: 80 }] } },
    ]),
  });
  expect(config).toEqual({
    version: 1,
    sites: { a: { hosts: ['a.test'] } },
    services: { api: { subsets: { v1: {} }, ports: [{ number: 80 }] } },
  });
  expect(place(['sites', 'a', 'hosts'])).toMatch(/my sites.yaml:3:5: sites.a.hosts$/);
});

test('a config adds to the Service that manifests make, and may not contradict it', async () => {
  const mesh = manifest('DestinationRule', 'api', '{ host: api, subsets: [{ name: v1 }] }');
  const { config, place } = await load({ 'mesh.yaml': mesh, 'own.yaml': 'services: { api: { endpoints: [] } }' });
  expect(config.services).toEqual({ api: { endpoints: [], subsets: { v1: {} } } });
  expect(place(['services', 'api', 'endpoints'])).toMatch(/own.yaml:1:20/);
  expect(place(['services', 'api', 'subsets'])).toMatch(/mesh.yaml:3:12/);
  await expect(load({ 'mesh.yaml': mesh, 'own.yaml': 'services: { api: { subsets: { v2: {} } } }' })).rejects.toThrow(
    /defined twice.*Set each of its fields in one place/,
  );
});

test('a folder stands for its YAML and JSON files, and a file named twice is read once', async () => {
  const files = { 'd/a.yml': site('a'), 'd/b.YAML': site('b'), 'd/.c.yaml': '[', 'd/notes.md': '[', 'd/e/f.yaml': '[' };
  expect(Object.keys((await load(files, 'd', 'd/a.yml')).config.sites)).toEqual(['a', 'b']);
});

test('every error is reported, each in its own file', async () => {
  const files = { 'a.yaml': `${site('a')}    orign: x`, 'b.yaml': `version: 2\n${site('b')}    cacheProfile: x` };
  const { message } = await load(files).catch((error) => error);
  expect(message.split('\n')).toEqual(
    [/b.yaml:1:1: version = 2/, /a.yaml:4:5: .*Did you mean origin/, /b.yaml:5:5: /].map((line) =>
      expect.stringMatching(line),
    ),
  );
});

test.each([
  ['a missing file', {}, ['gone.yaml'], /gone.yaml: There is no such file/],
  ['a folder with nothing to read', { 'd/notes.md': '' }, ['d'], /holds no YAML or JSON file/],
  ['a program', { 'main.ts': '' }, [], /This is a program.*cdktf synth/],
  ['nothing at all', { 'a.yaml': '---\n' }, [], /a.yaml: This is empty/],
  ['prose', { 'a.yaml': 'No resources found' }, [], /a.yaml:1:1: This is neither a config nor a manifest/],
  ['one site in two files', { 'a.yaml': site('a'), 'b.yaml': site('a') }, [], /b.yaml:2:3: .* twice.*a.yaml:2:3/],
  ['one host in two files', { 'a.yaml': site('a'), 'b.yaml': site('A') }, [], /[ab].yaml:3:13: .*[ab].yaml:3:13/],
  [
    'files too large together',
    { a: Buffer.alloc(2 ** 24, '#'), b: Buffer.alloc(2 ** 24 + 1) },
    [],
    /b: .*limit of 32MB/,
  ],
])('%s is refused', async (_, files, paths, message) => {
  const error = await load(files, ...paths).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UserError);
  expect(error.message).toMatch(message);
});
