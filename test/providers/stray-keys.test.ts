import { Site } from 'selvedge';
import { certificateFor } from '../support/certificates';
import { describeWith } from '../support/programs';
import { startManagedEdge } from './support/node';
import { pulumi } from './support/pulumi';
import { succeeds } from './support/run';
import type { Program } from './support/stack';
import { terraform } from './support/terraform';

jest.setTimeout(240_000);

async function siteWithStrayKey(host: string) {
  const { certificate, key } = await certificateFor(host);
  const both = `${certificate}\n${key}`;
  const site = {
    hosts: [host],
    tls: { certificate: both, key: both },
    origin: { url: 'https://127.0.0.1:1', ca: both },
  };
  return { site, keyLine: key.split('\n')[2] };
}

for (const tool of [terraform, pulumi]) {
  describeWith(tool.name)(`under ${tool.name}, a key among certificates`, () => {
    test('is warned of unquoted, and is no drift until it changes', async () => {
      const edge = await startManagedEdge();
      const stack = await tool.openStack('own', edge.variables);
      const [{ site, keyLine }, other] = [await siteWithStrayKey('a.test'), await siteWithStrayKey('a.test')];
      const output = await succeeds(stack.apply((scope) => new Site(scope, 'a', site)));
      expect(output.replace(/\s+/g, ' ')).toContain('This holds a private key');
      // Terraform's own plan shows what it was given, unless that is marked as sensitive.
      const fromProvider = tool === terraform ? output.slice(output.indexOf('Plan: ')) : output;
      expect(fromProvider).not.toContain(keyLine);
      await stack.expectSettled();
      expect(await edge.revision()).toBe(1);

      const before = await edge.config();
      const ca = site.origin.ca.replace(keyLine, other.keyLine);
      await edge.client().apply({ config: { version: 1, sites: { a: { ...site, origin: { ...site.origin, ca } } } } });
      expect(await succeeds(stack.refresh())).not.toContain(other.keyLine);
      await succeeds(stack.apply());
      expect([await edge.revision(), await edge.config()]).toEqual([3, before]);
    });

    test('is imported as a fingerprint, with no change, and outlasts an update', async () => {
      const edge = await startManagedEdge();
      const stack = await tool.openStack('importing', edge.variables);
      const { site, keyLine } = await siteWithStrayKey('a.test');
      await edge.client().apply({ config: { version: 1, sites: { a: site } } });
      const program =
        (hosts: string[]): Program =>
        (scope) =>
          new Site(scope, 'a', { ...site, hosts });
      expect(await succeeds(stack.apply(program(site.hosts), { imports: ['site/a'] }))).not.toContain(keyLine);
      await stack.expectSettled();
      expect(await edge.revision()).toBe(1);
      expect(stack.state()).not.toContain(keyLine);

      await succeeds(stack.apply(program(['b.test'])));
      const config = { version: 1 as const, sites: { a: { ...site, hosts: ['b.test'] } } };
      expect((await edge.client().apply({ config, dryRun: true })).changes).toEqual([]);
    });
  });
}
