import { Construct } from 'constructs';
import { CacheRule, Service, Site, VirtualService } from 'selvedge';

export interface CanaryReleaseProps {
  /** `host:port` of the version that most users get. */
  readonly stable: string;
  /** `host:port` of the new version. */
  readonly canary: string;
  /** The share of requests that the new version gets, from 0 to 100. */
  readonly percent: number;
}

/** A cached site with two versions behind it. A request with `X-Canary: always` gets the new one at any percent. */
export class CanaryRelease extends Construct {
  constructor(scope: Construct, id: string, { stable, canary, percent }: CanaryReleaseProps) {
    super(scope, id);
    const hosts = ['app.example.com'];

    const site = new Site(this, 'site', { name: 'app', hosts });
    new CacheRule(site, 'everything', { edgeTtl: '10m' });

    new Service(this, 'servers', {
      name: 'app',
      endpoints: [
        { address: stable, labels: { track: 'stable' } },
        { address: canary, labels: { track: 'canary' } },
      ],
      subsets: { stable: { track: 'stable' }, canary: { track: 'canary' } },
    });

    new VirtualService(this, 'routes', {
      name: 'app',
      hosts,
      http: [
        {
          name: 'testers',
          match: [{ headers: { 'x-canary': { exact: 'always' } } }],
          route: [{ destination: { host: 'app', subset: 'canary' } }],
        },
        {
          name: 'everyone',
          route: [
            { destination: { host: 'app', subset: 'stable' }, weight: 100 - percent },
            { destination: { host: 'app', subset: 'canary' }, weight: percent },
          ],
        },
      ],
    });
  }
}
