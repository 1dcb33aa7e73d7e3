import { Construct } from 'constructs';
import {
  CacheRule,
  Gateway,
  ResponseHeaderRule,
  RuleSet,
  request,
  Service,
  Site,
  StatusCodeTtl,
  VirtualService,
} from 'selvedge';
import { synth } from 'selvedge/testing';
import { collect } from '../../constructs/collect';
import { rootOf } from '../../constructs/testing/synth';

const shop = { hosts: ['shop.example.com'], origin: 'http://127.0.0.1:3000' };

function failure(build): string[] {
  try {
    synth(build);
  } catch (error) {
    return error.message.split('\n');
  }
  return [];
}

test('synth holds what was written and no default, with conditions as text', () => {
  const config = synth((scope) => {
    const site = new Site(scope, 'construct-id', { name: 'shop', ...shop, tls: undefined });
    new CacheRule(site, 'images', { when: request.extension.in('jpg'), edgeTtl: 60 });
    new RuleSet(scope, 'search', { site });
  });
  expect(config).toStrictEqual({
    version: 1,
    sites: {
      shop: {
        ...shop,
        cacheRules: [{ name: 'images', when: 'http.request.uri.path.extension in {"jpg"}', edgeTtl: 60 }],
      },
    },
    ruleSets: { search: { site: 'shop' } },
  });
});

test('rules run as they were declared, however they are nested and numbered', () => {
  const config = synth((scope) => {
    const site = new Site(scope, 'shop', { ...shop, cacheRules: [{ name: 'inline' }] });
    const group = new Construct(site, 'group');
    new CacheRule(site, '2', {});
    new CacheRule(group, 'nested', {});
    new CacheRule(site, '1', {});
    new CacheRule(site, 'removed', {});
    site.node.tryRemoveChild('removed');
  });
  expect(config.sites?.shop?.cacheRules?.map(({ name }) => name)).toEqual(['inline', '2', 'nested', '1']);
});

test('three mistakes give three messages, each with construct path, prop and remedy', () => {
  const messages = failure((scope) => {
    const site = new Site(new Construct(scope, 'prod'), 'shop', shop);
    new CacheRule(site, 'images', { edgeTtl: '30 days' });
    new StatusCodeTtl(site, 'missing', { directory: 'assets', ttl: { 404: '10s' } });
    new ResponseHeaderRule(site, 'ip', { headers: [{ op: 'set', name: 'X-IP', expression: 'ip.scr' }] });
  });
  expect(messages).toEqual([
    expect.stringMatching(/^prod\/shop\/images: edgeTtl = "30 days": This is not a duration. Write it as '90s'/),
    expect.stringMatching(/^prod\/shop\/missing: directory = "assets": This is not a directory. Start it with '\/'/),
    expect.stringMatching(/^prod\/shop\/ip: headers\[0\].expression = "ip.scr": Column 1: .*ip\.src/),
  ]);
});

test('a clash of names gives both paths', () => {
  const messages = failure((scope) => {
    const site = new Site(scope, 'shop', shop);
    new CacheRule(new Construct(site, 'a'), 'images', {});
    new CacheRule(new Construct(site, 'b'), 'images', {});
    new Site(scope, 'second', { name: 'shop', hosts: ['other.example.com'] });
  });
  expect(messages).toEqual([
    expect.stringMatching(/^shop: second has the same name/),
    expect.stringMatching(/^shop\/b\/images: name = "images": .* The other is shop\/a\/images\./),
  ]);
});

test('a rule outside any site says where it belongs', () => {
  expect(failure((scope) => new CacheRule(scope, 'stray', {}))).toEqual([
    expect.stringMatching(/^stray: .*inside a Site/),
  ]);
});

test('a resource depends on the sites, services and gateways of its own tree that it uses', () => {
  const root = rootOf((scope) => {
    const route = [{ destination: { host: 'api.default.svc.cluster.local' } }];
    new VirtualService(scope, 'front', {
      namespace: 'web',
      hosts: ['*'],
      gateways: ['default/public', 'absent'],
      http: [{ route }],
    });
    new Gateway(scope, 'public', { servers: [{ hosts: ['*'], port: { number: 8081, protocol: 'HTTP' } }] });
    const service = new Service(scope, 'api', { endpoints: [{ address: '127.0.0.1:9001' }] });
    new RuleSet(scope, 'search', { site: new Site(scope, 'shop', { hosts: shop.hosts, origin: { service } }) });
  });
  const dependencies = collect(root).resources.map(({ key, dependsOn }) => [key, dependsOn.map((used) => used.key)]);
  expect(dependencies).toEqual([
    ['api', []],
    ['shop', ['api']],
    ['public', []],
    ['search', ['shop']],
    ['web/front', ['public', 'api']],
  ]);
});
