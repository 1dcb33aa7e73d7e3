import Ajv from 'ajv';
import fc from 'fast-check';
import { ALL_KINDS } from '../../src/model/config';
import { arbitraryResource } from '../providers/support/arbitrary';

const accepts = new Ajv({ strictTypes: false }).compile(require('selvedge/config.schema.json'));

test.each(ALL_KINDS)("the package's JSON Schema accepts valid %s", (kind) => {
  for (const any of fc.sample(arbitraryResource(kind), { seed: 3, numRuns: 10 })) {
    accepts({ version: 1, [kind]: { any } });
    expect(accepts.errors).toBeNull();
  }
});

test.each([
  ['no hosts', {}],
  ['an unknown key', { hosts: ['a'], cacheRules: [{ name: 'a', edgeTll: 1 }] }],
  ['a wrong type', { hosts: 'a' }],
  ['a value outside an enum', { hosts: ['a'], cacheProfile: 'fast' }],
  ['both of a choice', { hosts: ['a'], origin: { url: 'http://a', service: 'a' } }],
  [
    'two of which one may be set',
    { hosts: ['a'], statusCodeTtls: [{ name: 'a', ttl: '', directory: '', extensions: [] }] },
  ],
])('it refuses a site with %s', (_, shop) => {
  expect(accepts({ version: 1, sites: { shop } })).toBe(false);
});
