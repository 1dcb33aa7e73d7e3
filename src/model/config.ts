import type { z } from 'zod';
import { type Gateway, gateway } from './routing/gateway';
import { type Service, service } from './routing/service';
import { type VirtualService, virtualService } from './routing/virtual-service';
import { type RuleSet, ruleSet } from './rule-set';
import { type Site, site } from './site';

/** The five resource kinds, by their key in a config. */
export interface Resources {
  sites: Site;
  ruleSets: RuleSet;
  virtualServices: VirtualService;
  services: Service;
  gateways: Gateway;
}

export type Kind = keyof Resources;

/** A config is never changed in place, so work done on a resource can be remembered by its identity. */
export type Config = { readonly version: 1 } & { readonly [K in Kind]?: Readonly<Record<string, Resources[K]>> };

interface KindInfo<K extends Kind = Kind> {
  /** As the CLI takes it. */
  readonly slug: string;
  /** As constructs and docs call it. */
  readonly title: string;
  /** Whether it may be keyed `namespace/name`. */
  readonly namespaced: boolean;
  readonly schema: z.ZodType<Resources[K]>;
}

export const KINDS: { readonly [K in Kind]: KindInfo<K> } = {
  sites: { slug: 'site', title: 'Site', namespaced: false, schema: site },
  ruleSets: { slug: 'rule-set', title: 'RuleSet', namespaced: false, schema: ruleSet },
  virtualServices: { slug: 'virtual-service', title: 'VirtualService', namespaced: true, schema: virtualService },
  services: { slug: 'service', title: 'Service', namespaced: true, schema: service },
  gateways: { slug: 'gateway', title: 'Gateway', namespaced: true, schema: gateway },
};

export const ALL_KINDS = Object.keys(KINDS) as readonly Kind[];
/** What is used comes before what uses it. */
export const KINDS_BY_USE: readonly Kind[] = ['services', 'sites', 'gateways', 'ruleSets', 'virtualServices'];
export const EMPTY_CONFIG: Config = { version: 1 };
export const DEFAULT_NAMESPACE = 'default';

export function splitKey(key: string): { namespace: string; name: string } {
  const slash = key.indexOf('/');
  return { namespace: slash < 0 ? DEFAULT_NAMESPACE : key.slice(0, slash), name: key.slice(slash + 1) };
}

/** `default/api` and `api` are one resource, and this is its one key. */
export function canonicalKey(key: string): string {
  const { namespace, name } = splitKey(key);
  return namespace === DEFAULT_NAMESPACE ? name : key;
}

/** By code unit, so that the order is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The resources of a kind with their keys, sorted by key. */
export function resourcesOf<K extends Kind>(config: Config, kind: K): [key: string, resource: Resources[K]][] {
  const resources = (config[kind] ?? {}) as Readonly<Record<string, Resources[K]>>;
  return Object.entries(resources).sort(([a], [b]) => compareText(a, b));
}

/** One resource, under either spelling of its key. */
export function resourceOf<K extends Kind>(config: Config, kind: K, key: string): Resources[K] | undefined {
  const resources = (config[kind] ?? {}) as Readonly<Record<string, Resources[K]>>;
  const short = canonicalKey(key);
  const found = [short, `${DEFAULT_NAMESPACE}/${short}`].find((spelling) => Object.hasOwn(resources, spelling));
  return found === undefined ? undefined : resources[found];
}

/** Creates or replaces a resource or, with no `resource`, deletes it. */
export interface Change {
  readonly kind: Kind;
  readonly key: string;
  readonly resource?: Resources[Kind];
}

/** The changes that create or replace everything that a config names. */
export function changesOf(config: Config): Change[] {
  return ALL_KINDS.flatMap((kind) => resourcesOf(config, kind).map(([key, resource]) => ({ kind, key, resource })));
}

/** A new config, with canonical keys in sorted order and no empty kind. Untouched resources keep their identity. */
export function withChanges(config: Config, changes: readonly Change[]): Config {
  const kinds = ALL_KINDS.flatMap((kind) => {
    const resources = new Map(resourcesOf(config, kind).map(([key, resource]) => [canonicalKey(key), resource]));
    for (const change of changes.filter((candidate) => candidate.kind === kind)) {
      if (change.resource) resources.set(canonicalKey(change.key), change.resource);
      else resources.delete(canonicalKey(change.key));
    }
    const sorted = [...resources].sort(([a], [b]) => compareText(a, b));
    return sorted.length > 0 ? [[kind, Object.fromEntries(sorted)]] : [];
  });
  return { version: 1, ...Object.fromEntries(kinds) };
}
