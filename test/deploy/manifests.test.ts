import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadAll } from 'js-yaml';
import { serveOptions } from '../../src/cli/serve/flags';

const DEPLOY = join(__dirname, '../../deploy');
const files = readdirSync(DEPLOY, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.yaml'));

test.each(files)('deploy/%s is YAML, and sets only variables that serve reads', (file) => {
  const known = ['SELVEDGE_TOKEN', ...serveOptions().map(({ envVar }) => envVar)];
  const documents = loadAll(readFileSync(join(DEPLOY, file), 'utf8'));
  expect(documents.length).toBeGreaterThan(0);
  expect(known).toEqual(expect.arrayContaining(JSON.stringify(documents).match(/SELVEDGE_\w+/g) ?? []));
});
