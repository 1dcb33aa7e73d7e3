import type { Kind } from '../model/config';

/** Where each kind lives in the admin API. */
export const COLLECTIONS: Readonly<Record<Kind, string>> = {
  sites: '/v1/sites',
  ruleSets: '/v1/rule-sets',
  virtualServices: '/v1/virtual-services',
  services: '/v1/services',
  gateways: '/v1/gateways',
};
