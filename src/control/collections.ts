import type { Kind } from '../model/config';

/** What paths and the CLI call each kind. KINDS has the same, and loads every schema, which a client cannot afford. */
export const SLUGS: Readonly<Record<Kind, string>> = {
  sites: 'site',
  ruleSets: 'rule-set',
  virtualServices: 'virtual-service',
  services: 'service',
  gateways: 'gateway',
};

export function collectionOf(kind: Kind): string {
  return `/v1/${SLUGS[kind]}s`;
}

export function resourcePath(kind: Kind, key: string): string {
  return `${collectionOf(kind)}/${encodeURIComponent(key)}`;
}
