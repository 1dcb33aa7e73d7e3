import type { Config } from '../../../src/model/config';
import { parseConfig } from '../../../src/model/validate';

export const SHOP = 'https://shop.example.com';
export const API = 'https://api.example.com';
export const ORIGIN = 'http://10.9.0.1:3000';

export const under = (prefix: string) => `starts_with(http.request.uri.path, "${prefix}")`;
export const JPG = 'http.request.uri.path.extension eq "jpg"';

/** A valid config of one site with these props. */
export function shop(props: object = {}, rest: object = {}): Config {
  return parseConfig({
    version: 1,
    sites: { shop: { hosts: ['shop.example.com'], origin: ORIGIN, ...props } },
    ...rest,
  });
}

export const to = (subset: string, weight?: number, host = 'api') => ({
  destination: { host, subset },
  ...(weight !== undefined && { weight }),
});

export const API_SERVICE = {
  endpoints: ['v1', 'v2'].map((version, index) => ({ address: `10.9.1.${index + 1}:80`, labels: { version } })),
  subsets: { v1: { version: 'v1' }, v2: { version: 'v2' } },
};

/** A valid config of one VirtualService with these routes. */
export function api(http: object[], props: object = {}, rest: object = {}): Config {
  const virtualServices = { api: { hosts: ['api.example.com'], http, ...props } };
  return parseConfig({ version: 1, services: { api: API_SERVICE }, virtualServices, ...rest });
}
