import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { App, TerraformStack, Testing } from 'cdktf';
import { format } from 'pretty-format';
import { Site, UrlSigning } from 'selvedge';
import { SelvedgeProvider } from 'selvedge/cdktf';
import { simulate, snapshotSerializer, synth } from 'selvedge/testing';
import { writeStarter } from '../../../src/cli/starter';
import { bareEnvironment, ROOT, run, succeeds } from '../../providers/support/run';
import { certificateFor } from '../../support/certificates';
import { scratchFolder } from '../../support/cleanup';

jest.setTimeout(120_000);

const SIGNING = { type: 'A', key: 'hush-"one"', backupKey: 'hush-two' } as const;
const printed = (value: unknown) => format(value, { plugins: [snapshotSerializer], escapeString: false });

let tls: { certificate: string; key: string };
let keyLine: string;
beforeAll(async () => {
  const { certificate, key } = await certificateFor('www.example.com');
  tls = { certificate: `${certificate}\n${key}`, key };
  keyLine = key.split('\n')[2];
});

const app = (scope) => new UrlSigning(new Site(scope, 'www', { hosts: ['www.example.com'], tls }), 'paid', SIGNING);

test.each(['cdktf', 'pulumi'] as const)('`jest -u` in the %s starter writes no secret', async (tool) => {
  const folder = scratchFolder();
  writeStarter(folder, tool);
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  const source = readFileSync(join(folder, 'edge.ts'), 'utf8')
    .replace('Site }', 'Site, UrlSigning }')
    .replace('origin:', `tls: ${JSON.stringify(tls)}, origin:`)
    .replace('new CacheRule', `new UrlSigning(site, 'paid', ${JSON.stringify(SIGNING)});\nnew CacheRule`);
  writeFileSync(join(folder, 'edge.ts'), source);
  // This stands for installing the package. The starter's own jest config is used as it is.
  const built = { '^selvedge$': `${ROOT}/dist/constructs`, '^selvedge/testing$': `${ROOT}/dist/constructs/testing` };
  const jestArgs = [require.resolve('jest/bin/jest'), '-u', '--moduleNameMapper', JSON.stringify(built)];
  await succeeds(run(process.execPath, jestArgs, folder, bareEnvironment(folder)));

  const snapshot = readFileSync(join(folder, '__snapshots__/edge.test.ts.snap'), 'utf8');
  expect(snapshot.match(/"(key|backupKey)": "\[secret\]"/g)).toHaveLength(3);
  expect(snapshot).toContain('-----END CERTIFICATE-----\n[secret]\n');
  expect([snapshot.includes('hush'), snapshot.includes(keyLine)]).toEqual([false, false]);
});

test("parts and copies of a config, and a cdktf stack's JSON, print no secret, and synth still gives them", () => {
  const config = synth(app);
  const stack = new TerraformStack(new App({ outdir: scratchFolder() }), 'edge');
  new SelvedgeProvider(stack, 'selvedge');
  app(stack);
  const json = Testing.synth(stack);
  const site = config.sites?.www;
  for (const value of [
    config,
    structuredClone(config),
    site?.tls,
    site?.urlSignings?.[0],
    JSON.stringify(config),
    json,
    JSON.parse(json),
  ]) {
    const text = printed(value);
    expect([text.includes('[secret]'), text.includes('hush'), text.includes(keyLine)]).toEqual([true, false, false]);
  }
  expect(site).toMatchObject({ tls, urlSignings: [SIGNING] });
});

test('what only looks like a secret is printed as it is', () => {
  const value = [{ name: 'www', type: 'A', key: 'k', zone: 'z' }, { key: { query: 'all' } }, '{"key":"k"}', Number.NaN];
  expect(printed(value)).toBe(format(value, { escapeString: false }));
});

test('a simulation and its warnings hold no secret, even without the serializer', () => {
  const { get, warnings } = simulate(app);
  const response = get('https://www.example.com/film.mp4');
  const text = `${response} ${JSON.stringify([response, warnings])}`;
  expect([response.status, warnings]).toEqual([
    403,
    expect.arrayContaining([expect.stringContaining('holds a private key')]),
  ]);
  expect([text.includes('hush'), text.includes(keyLine)]).toEqual([false, false]);
});
