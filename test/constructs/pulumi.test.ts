import * as pulumi from '@pulumi/pulumi';
import { CacheRule, RuleSet, request, Site, StatusCodeTtl, UrlSigning } from 'selvedge';
import { EdgeStack } from 'selvedge/pulumi';

const registered = new Map<string, pulumi.runtime.MockResourceArgs>();

beforeAll(() =>
  pulumi.runtime.setMocks({
    call: ({ inputs }) => inputs,
    newResource(resource) {
      registered.set(resource.name, resource);
      return { id: resource.name, state: resource.inputs };
    },
  }),
);

function settled({ resources }: EdgeStack) {
  return new Promise((resolve) => pulumi.all([...resources.values()].map(({ id }) => id)).apply(resolve));
}

test('Outputs stand for strings, numbers, lists, objects and conditions, and keys are secret', async () => {
  const stack = new EdgeStack('outputs', (scope) => {
    const site = new Site(scope, 'shop', {
      hosts: pulumi.output(['shop.test']),
      origin: pulumi.output({ url: 'http://127.0.0.1:1' }),
    });
    new CacheRule(site, 'rule', {
      name: '__proto__',
      when: pulumi.output('a"b').apply((host) => request.host.eq(host)),
      edgeTtl: pulumi.output(60),
    });
    new UrlSigning(site, 'all', { type: 'A', key: 'written-in-plain-text' });
    new RuleSet(scope, 'search', { site });
  });
  await settled(stack);
  expect([...stack.resources.keys()]).toEqual(['site/shop', 'rule-set/search']);
  const { inputs, type } = registered.get('outputs/shop') ?? {};
  expect(type).toBe('selvedge:index:Site');
  expect(inputs).toMatchObject({
    hosts: ['shop.test'],
    origin: { url: 'http://127.0.0.1:1' },
    cacheRules: { '__proto__.': { when: 'http.host eq "a\\"b"', edgeTtl: 60 } },
    cacheRulesOrder: ['__proto__'],
  });
  expect(pulumi.runtime.isRpcSecret(inputs.urlSignings)).toBe(true);
});

test('three mistakes are three lines, each with construct, prop and remedy', () => {
  const deploy = () =>
    new EdgeStack('edge', (scope) => {
      const site = new Site(scope, 'shop', { hosts: ['shop.test'], origin: 'ftp://files.test' });
      new CacheRule(site, 'images', { edgeTtl: 'soon' });
      new StatusCodeTtl(site, 'missing', { ttl: '304=1' });
    });
  expect(deploy).toThrow(pulumi.RunError);
  expect(deploy).toThrow(
    /^edge\/shop: origin = .* Write it as .*\nedge\/shop\/images: edgeTtl = .* Write it as .*\nedge\/shop\/missing: ttl = .* Remove it\.$/,
  );
});

test('constructs that would be made too late to be deployed are an error', () => {
  expect(() => new EdgeStack('late', async () => {})).toThrow('The constructs must be made at once.');
});
