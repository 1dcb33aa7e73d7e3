import { join } from 'node:path';
import { App, Fn, TerraformStack, TerraformVariable } from 'cdktf';
import { CacheRule, ResponseHeaderRule, Site } from 'selvedge';
import { SelvedgeProvider } from 'selvedge/cdktf';
import { synth } from 'selvedge/testing';
import { Shop } from '../../examples/shop/shop';
import { inspectInput, loadInput } from '../../src/cli/input';
import { scratchFolder } from '../support/cleanup';

function cdktfOut(stacks) {
  const app = new App({ outdir: scratchFolder(), skipValidation: true });
  for (const [name, define] of Object.entries(stacks)) {
    const stack = new TerraformStack(app, name);
    new SelvedgeProvider(stack, 'edge');
    define(stack);
  }
  app.synth();
  return app.outdir;
}

const shop = (scope) => new Shop(scope, 'shop');

function blog(scope) {
  const site = new Site(scope, 'blog', { hosts: ['blog.test'] });
  for (const name of ['z', '2', 'a']) {
    new ResponseHeaderRule(site, name, { headers: [{ op: 'set', name: 'X-Text', value: '${var.x} %{y}' }] });
  }
}

afterEach(() => jest.restoreAllMocks());

test('cdktf.out gives the config of its stacks, and a stack its own', async () => {
  const out = cdktfOut({ shop, blog });
  const { config, place } = await loadInput([out]);
  expect(config).toEqual(synth((scope) => [shop(scope), blog(scope)]));
  expect((await loadInput([join(out, 'stacks/blog')])).config).toEqual(synth(blog));
  const lines = [0, 2].map((index) =>
    Number(/blog\/cdk.tf.json:(\d+)/.exec(place(['sites', 'blog', 'responseHeaderRules', index]))[1]),
  );
  expect(lines[0]).toBeGreaterThan(lines[1]);
});

function withVariables(stack) {
  const hosts = new TerraformVariable(stack, 'hosts', { type: 'list(string)' });
  const port = new TerraformVariable(stack, 'port', { type: 'number', default: 3000 });
  const ttl = new TerraformVariable(stack, 'ttl', { default: '1h' });
  const site = new Site(stack, 'a', { hosts: hosts.listValue, origin: `http://127.0.0.1:${port.stringValue}` });
  new CacheRule(site, 'all', { edgeTtl: ttl.stringValue });
}

test('a variable is read from the environment, or else from its default with a note', async () => {
  const out = cdktfOut({ withVariables });
  jest.replaceProperty(process, 'env', { TF_VAR_hosts: '["a.test"]', TF_VAR_ttl: '2h' });
  const note = jest.fn();
  expect((await loadInput([out], note)).config.sites).toEqual({
    a: { hosts: ['a.test'], origin: 'http://127.0.0.1:3000', cacheRules: [{ name: 'all', edgeTtl: '2h' }] },
  });
  expect(note.mock.calls).toEqual([[expect.stringContaining('var.port is read as its default')]]);
});

test('what only Terraform can compute passes an inspection, and stops a load', async () => {
  const computed = (stack) => new Site(stack, 'b', { name: Fn.uuid(), hosts: ['b.test'] });
  const out = cdktfOut({ withVariables, computed, blog });
  const { config, problems, unknown } = await inspectInput([out], () => {});
  expect({ sites: Object.keys(config.sites), problems }).toEqual({ sites: ['blog'], problems: [] });
  expect(unknown).toEqual([
    ['sites', expect.any(String)],
    ['sites', 'a', 'hosts'],
  ]);
  await expect(loadInput([out], () => {})).rejects.toThrow(
    /cdk.tf.json:\d+:\d+: sites.a.hosts: Only Terraform can compute/,
  );
});

test('a stack that was synthesized with errors is refused with them', async () => {
  jest.replaceProperty(process, 'env', { CDKTF_CONTINUE_SYNTH_ON_ERROR_ANNOTATIONS: 'true' }); // As the command sets it.
  const out = cdktfOut({ broken: (stack) => new Site(stack, 'a', { hosts: ['not a host'] }) });
  await expect(loadInput([out])).rejects.toThrow(/synthesized with errors.*This is not a host/s);
});
