import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as cdktf from 'cdktf';
import * as cdktn from 'cdktn';
import { Construct } from 'constructs';
import { CacheRule, RuleSet, request, Service, Site, StatusCodeTtl, VirtualService } from 'selvedge';
import * as forCdktf from 'selvedge/cdktf';
import * as forCdktn from 'selvedge/cdktn';
import { ROOT, textBelow } from '../providers/support/run';
import { scratchFolder } from '../support/cleanup';

const PLUGIN = 'terraform.d/plugins/terraform.local/selvedge/selvedge';
const SITE = { hosts: ['shop.test'], origin: 'http://127.0.0.1:1' };

describe.each([
  ['cdktf', cdktf, forCdktf],
  ['cdktn', cdktn as never, forCdktn as never],
])(
  '%s',
  (_, { App, Aspects, TerraformResource, TerraformStack, TerraformVariable, Testing }, { SelvedgeProvider, l1 }) => {
    function newStack(props?: forCdktf.SelvedgeProviderProps, outdir = scratchFolder()) {
      const app = new App({ outdir });
      const stack = new TerraformStack(app, 'shop');
      new SelvedgeProvider(new Construct(stack, 'platform'), 'edge', props);
      const folder = join(outdir, 'stacks', 'shop');
      const synth = () => {
        app.synth();
        return JSON.parse(readFileSync(join(folder, 'cdk.tf.json'), 'utf8'));
      };
      const annotations = () => JSON.parse(readFileSync(join(outdir, 'manifest.json'), 'utf8')).stacks.shop.annotations;
      return { app, stack, outdir, folder, synth, annotations };
    }

    test('a resource comes after those of its stack that it uses', () => {
      const { stack, synth } = newStack();
      const site = new Site(stack, 'shop', SITE);
      new RuleSet(stack, 'search', { site });
      new RuleSet(stack, 'foreign', { site: 'elsewhere' });
      new Service(stack, 'api', {});
      new VirtualService(stack, 'routes', { hosts: site.hosts, http: [{ route: [{ destination: { host: 'api' } }] }] });
      const { resource } = synth();
      expect(resource.selvedge_rule_set.search).toMatchObject({ site: 'shop', depends_on: ['selvedge_site.shop'] });
      expect(resource.selvedge_rule_set.foreign.depends_on).toBeUndefined();
      expect(resource.selvedge_virtual_service.routes).toMatchObject({
        hosts: ['shop.test'],
        depends_on: ['selvedge_service.api'],
      });
    });

    test('names that Terraform could not take, or could not tell apart, get logical ids of their own', () => {
      const { stack, synth } = newStack();
      for (const [index, name] of ['a.b', 'a_b', '1st'].entries()) new Service(stack, `s${index}`, { name });
      new Service(stack, 'namespaced', { name: 'b', namespace: 'a' });
      const ids = Object.keys(synth().resource.selvedge_service);
      expect(ids).toEqual(['_1st_e01ddf65', 'a_b', 'a_b_2e7336dc', 'a_b_c14cddc0']);
    });

    test('three mistakes are three messages, each with construct, prop and remedy', () => {
      const { stack, synth } = newStack();
      const site = new Site(stack, 'store', { ...SITE, origin: 'ftp://files.test' });
      new CacheRule(site, 'images', { edgeTtl: 'soon' });
      new StatusCodeTtl(site, 'missing', { ttl: '304=1' });
      expect(synth).toThrow(/shop\/store: origin = "ftp:\/\/files.test": .* Write it as 'https:/);
      expect(synth).toThrow(/shop\/store\/images: edgeTtl = "soon": This is not a duration. Write it as '90s'/);
      expect(synth).toThrow(/shop\/store\/missing: ttl = "304=1": A 304 is never stored. Remove it./);
      expect(JSON.parse(Testing.synth(stack)).selvedge_errors).toHaveLength(3);
    });

    test('a warning is shown, but for that of a reference that another stack may resolve', () => {
      const { stack, synth, annotations } = newStack();
      new RuleSet(stack, 'search', { site: 'elsewhere' });
      const route = [30, 30].map((weight) => ({ weight, destination: { host: 'api', subset: 'v1' } }));
      new VirtualService(stack, 'api', { hosts: ['api.test'], gateways: ['public'], http: [{ route }] });
      synth();
      expect(annotations()).toMatchObject([{ message: expect.stringContaining('shop/api: http[0].route') }]);
    });

    test('an import that the stack does not declare is an error', () => {
      expect(newStack({ imports: ['sites/shop'] }).synth).toThrow("imports: The stack declares no 'sites/shop'.");
    });

    test('output as HCL, which the library would garble, is an error', () => {
      const app = new App({ outdir: scratchFolder(), hclOutput: true });
      new SelvedgeProvider(new TerraformStack(app, 'shop'), 'edge');
      expect(() => app.synth()).toThrow('Leave out --hcl');
    });

    test('a second provider in one stack is an error', () => {
      expect(() => new SelvedgeProvider(newStack().stack, 'other')).toThrow('Use one stack for each edge.');
    });

    test('a value from another stack goes through its state', () => {
      const { app, stack, synth } = newStack();
      const other = new TerraformStack(app, 'other');
      new SelvedgeProvider(other, 'edge');
      const data = new l1.dataSelvedgeSite.DataSelvedgeSite(other, 'read', { name: 'blog' });
      new Site(stack, 'shop', { hosts: data.hosts });
      expect(synth().resource.selvedge_site.shop.hosts).toMatch(/^\$\{data\.terraform_remote_state\..*\.outputs\./);
      expect(stack.dependencies).toEqual([other]);
    });

    test('a token within a string of a condition is escaped; one that is the whole condition is not', () => {
      const { stack, synth } = newStack();
      const { stringValue: text } = new TerraformVariable(stack, 'text', { type: 'string' });
      const site = new Site(stack, 'shop', SITE);
      new CacheRule(site, 'whole', { when: text });
      new CacheRule(site, 'bare', { when: `http.host eq "a" and ${text}` });
      new CacheRule(site, 'string', { when: request.host.eq(text) });
      new CacheRule(site, 'regex', { when: request.path.matches(`^/${text}`) });
      const rules = synth().resource.selvedge_site.shop.cache_rules;
      expect(rules.whole.when).toBe('${var.text}');
      expect(rules.bare.when).toBe('http.host eq "a" and ${var.text}');
      expect(rules.string.when).toBe(
        'http.host eq "${replace(replace("${var.text}", "\\\\", "\\\\\\\\"), "\\"", "\\\\\\"")}"',
      );
      expect(rules.regex.when).toBe('http.request.uri.path matches "^/${replace("${var.text}", "\\"", "\\\\x22")}"');
    });

    test("an aspect reaches the resources, for Terraform's own settings", () => {
      const { stack, synth } = newStack();
      new Site(stack, 'shop', SITE);
      Aspects.of(stack).add({
        visit: (node) =>
          TerraformResource.isTerraformResource(node) && node.addOverride('lifecycle.prevent_destroy', true),
      });
      expect(synth().resource.selvedge_site.shop.lifecycle).toEqual({ prevent_destroy: true });
    });

    test("the environment's token stays out of the output, and another in plain text is warned of", () => {
      const environment = jest.replaceProperty(process, 'env', { ...process.env, SELVEDGE_TOKEN: 'from-environment' });
      const [same, other] = [newStack({ token: 'from-environment' }), newStack({ token: 'written-out' })];
      environment.restore();
      same.synth();
      expect(textBelow(same.outdir)).not.toContain('from-environment');
      expect(same.annotations()).toEqual([]);
      other.synth();
      expect(other.annotations()).toMatchObject([{ message: expect.stringContaining('The token is written to') }]);
    });

    test("no file that Terraform reads or hashes has the package's path, and other providers' locks are kept", () => {
      const { stack, folder, outdir, synth } = newStack();
      new Site(stack, 'shop', SITE);
      const { resource, provider } = synth();
      const hashed = textBelow(join(folder, PLUGIN));
      expect(JSON.stringify([resource, provider]) + hashed).not.toContain(ROOT);

      const launcher = readFileSync(join(folder, PLUGIN, '1.0.0/linux_amd64/terraform-provider-selvedge'));
      // Users' lock files hold its checksum.
      expect(createHash('sha256').update(launcher).digest('hex')).toBe(
        '6d8e1358dcb9076d788e74cc233d63249761d3b8b2cffa73e14e79abbe25596a',
      );

      const file = join(folder, '.terraform.lock.hcl');
      const ours = readFileSync(file, 'utf8');
      const theirs = 'provider "example.test/a/b" {\n  version = "1.2.3"\n}\n';
      writeFileSync(file, theirs);
      for (const _ of [1, 2]) newStack({}, outdir).synth();
      expect(readFileSync(file, 'utf8')).toBe(`${theirs}\n${ours}`);
    });
  },
);
