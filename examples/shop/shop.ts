import { Construct } from 'constructs';
import { CacheRule, ResponseHeaderRule, request, Service, Site, StatusCodeTtl, VirtualService } from 'selvedge';

export interface ShopProps {
  /** `host:port` of the server behind the edge. */
  readonly origin?: string;
}

/** A shop with cached images, and an API that its pages may call. It knows nothing of the tool that deploys it. */
export class Shop extends Construct {
  constructor(scope: Construct, id: string, { origin = process.env.SHOP_ORIGIN ?? '127.0.0.1:3000' }: ShopProps = {}) {
    super(scope, id);

    const site = new Site(this, 'shop', { hosts: ['shop.example.com'], origin: `http://${origin}` });

    new CacheRule(site, 'images', {
      when: request.extension.in('jpg', 'png'),
      edgeTtl: '30d',
      key: { query: { exclude: ['utm_*'], sort: true } },
    });
    new StatusCodeTtl(site, 'missing', { directory: '/assets', ttl: { 404: '10s', '5xx': '2s' } });
    new ResponseHeaderRule(site, 'client-ip', {
      headers: [{ op: 'set', name: 'True-Client-IP', expression: 'ip.src' }],
    });

    new Service(this, 'api-servers', {
      name: 'api',
      endpoints: [{ address: origin, labels: { version: 'v1' } }],
      subsets: { v1: { version: 'v1' } },
    });
    new VirtualService(this, 'api', {
      hosts: ['api.example.com'],
      http: [
        {
          route: [{ destination: { host: 'api', subset: 'v1' } }],
          corsPolicy: { allowOrigins: [{ exact: 'https://shop.example.com' }], allowMethods: ['GET', 'POST'] },
        },
      ],
    });
  }
}
