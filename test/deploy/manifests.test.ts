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

test('the Gateway variant leads each port to the same port of a pod, which may open it', () => {
  const read = (file: string) => loadAll(readFileSync(join(DEPLOY, file), 'utf8'))[0];
  const [base, patch] = ['kubernetes/services.yaml', 'kubernetes-gateway/service.yaml'].map(read);
  expect(patch.metadata).toEqual(base.metadata);
  expect(patch.spec.ports).toEqual(base.spec.ports.map((entry) => ({ ...entry, targetPort: entry.port })));
  const edges = read('kubernetes-gateway/edges.yaml');
  expect(edges.metadata).toEqual(read('kubernetes/edges.yaml').metadata);
  const lowest = edges.spec.template.spec.securityContext.sysctls.find(({ name }) => name.endsWith('port_start'));
  expect(Number(lowest.value)).toBeLessThanOrEqual(Math.min(...patch.spec.ports.map(({ port }) => port)));
});
