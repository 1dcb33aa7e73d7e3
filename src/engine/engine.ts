import { type Config, resourcesOf } from '../model/config';
import { hostPattern } from '../model/host';
import { ConfigError } from '../model/problem';
import { type RuleSource, ruleSetsBySite, ruleSources, servicesNamedBy } from '../model/rule-sources';
import type { Site } from '../model/site';
import { decide } from './decide';
import type { Decision } from './decision';
import type { Environment } from './environment';
import { Senders } from './http/client-address';
import type { RequestHead } from './http/message';
import { HostTable } from './matching/host-table';
import { unmetRequirements } from './requirements';
import { compileRouting, type Routing } from './routing';
import { type CompiledSite, compileSite } from './site';
import type { Upstream } from './upstream';

/** A config, compiled. It never changes: an apply makes a new one. */
export interface Engine {
  readonly config: Config;
  readonly environment: Environment;
  /** By name, sorted. */
  readonly sites: ReadonlyMap<string, CompiledSite>;
  readonly routing: Routing;
  /** Every place that a request can be sent to. */
  readonly upstreams: readonly Upstream[];
  siteOf(host: string): CompiledSite | undefined;
  /** `now` is in milliseconds since the epoch; `random` gives numbers from 0 up to 1. It may edit `head.fields`. */
  decide(head: RequestHead, now: number, random: () => number): Decision;
}

const earlier = new WeakMap<Site, { site: CompiledSite; environment: Environment }>();

function usesService(source: RuleSource): boolean {
  return servicesNamedBy(source).length > 0;
}

/** The work of an earlier compile, if nothing that went into it has changed. */
function reusable(name: string, spec: Site, sources: RuleSource[], environment: Environment): CompiledSite | undefined {
  const found = earlier.get(spec);
  if (found?.environment !== environment || found.site.name !== name || sources.some(usesService)) return undefined;
  const before = found.site.sources;
  const isSame = (source: RuleSource, index: number): boolean =>
    source.holder === before[index]?.holder && source.ruleSet === before[index].ruleSet;
  return sources.length === before.length && sources.every(isSame) ? found.site : undefined;
}

/** Compiles a config that has passed validation. Throws a ConfigError if it asks for what this edge lacks. */
export function compile(config: Config, environment: Environment): Engine {
  const routing = compileRouting(config, environment);
  const sets = ruleSetsBySite(config);
  const sites = new Map<string, CompiledSite>();
  const hosts = new HostTable<CompiledSite>();
  for (const [name, spec] of resourcesOf(config, 'sites')) {
    const sources = ruleSources(name, spec, sets.get(name));
    let site = reusable(name, spec, sources, environment);
    if (!site) {
      const unmet = sources.flatMap((source) => unmetRequirements(source, environment.geography));
      if (unmet.length > 0) throw new ConfigError(unmet);
      site = compileSite(name, spec, sources, routing);
      earlier.set(spec, { site, environment });
    }
    sites.set(name, site);
    for (const host of spec.hosts) hosts.set(hostPattern(host), site);
  }

  const origins = [...sites.values()].flatMap((site) =>
    [site.origin ?? [], site.originRules.rules.map((rule) => rule.action)].flat(),
  );
  const tables = { environment, senders: new Senders(environment.trustedProxies), hosts, routing };
  return {
    config,
    environment,
    sites,
    routing,
    upstreams: [...origins, ...routing.upstreams],
    siteOf: (host) => hosts.match(host),
    decide: (head, now, random) => decide(tables, head, now, random),
  };
}
