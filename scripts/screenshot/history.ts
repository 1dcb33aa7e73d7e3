import type { ApplyRequest } from '../../src/control/messages';
import type { Config } from '../../src/model/config';
import type { Site } from '../../src/model/site';

function shop(origin: string, newsFirst: boolean): Site {
  const images = {
    name: 'images',
    when: 'http.request.uri.path.extension in {"jpg" "png"}',
    edgeTtl: '30d',
    key: { query: { exclude: ['utm_*'], sort: true } },
  };
  const news = { name: 'news', when: 'starts_with(http.request.uri.path, "/news/")', edgeTtl: '1m' };
  const basket = { name: 'basket', when: 'starts_with(http.request.uri.path, "/basket")', cache: false };
  return {
    hosts: ['shop.example.com', 'www.example.com'],
    origin,
    accessRules: [
      {
        name: 'office-only',
        description: 'The back office is for staff.',
        when: 'starts_with(http.request.uri.path, "/admin")',
        ip: { allow: ['192.0.2.0/24', '2001:db8::/32'] },
      },
    ],
    redirectRules: [
      { name: 'sale', when: 'http.request.uri.path eq "/sale"', to: '/offers', status: 301 },
      { name: 'maintenance', to: '/back-soon', enabled: false },
    ],
    cacheRules: newsFirst ? [basket, news, images] : [basket, images, news],
    statusCodeTtls: [{ name: 'missing', directory: '/assets', ttl: { 404: '10s', '5xx': '2s' } }],
    responseHeaderRules: [
      {
        name: 'security',
        headers: [
          { op: 'set', name: 'X-Frame-Options', value: 'DENY' },
          { op: 'remove', name: 'Server' },
        ],
      },
    ],
  };
}

function api(address: string, canary: number): Config {
  const to = (subset: string, weight: number): { destination: { host: string; subset: string }; weight: number } => ({
    destination: { host: 'api', subset },
    weight,
  });
  const endpoints = ['v1', 'v2'].map((version) => ({ address, labels: { version } }));
  const http = [
    { name: 'testers', match: [{ headers: { 'x-canary': { exact: 'always' } } }], route: [to('v2', 100)] },
    {
      name: 'products',
      match: [{ uri: { prefix: '/products' }, statPrefix: 'products' }],
      route: [to('v1', 100 - canary), to('v2', canary)],
      timeout: '2s',
    },
    { name: 'rest', directResponse: { status: 404 } },
  ];
  return {
    version: 1,
    services: { api: { endpoints, subsets: { v1: { version: 'v1' }, v2: { version: 'v2' } } } },
    virtualServices: { api: { hosts: ['api.example.com'], http } },
  };
}

/** The writes that three teams make to an edge, whose every origin is at `address`. */
export function history(address: string): ApplyRequest[] {
  const origin = `http://${address}`;
  const plain = (name: string, edgeTtl: string): Site => ({
    hosts: [`${name}.example.com`],
    origin,
    cacheRules: [{ name: 'everything', edgeTtl }],
  });
  const sites = {
    shop: shop(origin, false),
    blog: plain('blog', '5s'),
    docs: plain('docs', '1h'),
    media: plain('media', '7d'),
  };
  const results = {
    name: 'results',
    when: 'http.request.uri.path eq "/search"',
    edgeTtl: '10s',
    staleWhileRevalidate: '1m',
  };
  return [
    { owner: 'platform', config: { version: 1, sites } },
    { owner: 'api', config: api(address, 5) },
    { owner: 'search', config: { version: 1, ruleSets: { search: { site: 'shop', cacheRules: [results] } } } },
    { owner: 'api', note: 'Widen the canary', config: api(address, 20) },
    { owner: 'platform', note: 'Keep the news fresh', config: { version: 1, sites: { shop: shop(origin, true) } } },
  ];
}
