import { type Config, resourcesOf } from '../../model/config';
import { hostPattern } from '../../model/host';
import type { Problem } from '../../model/problem';
import { type RuleSource, ruleSetsBySite, ruleSources } from '../../model/rule-sources';
import type { Site } from '../../model/site';
import type { ValidateOptions } from '../../model/validate';
import { isPlainObject, someLeaf } from '../../model/walk';
import { lintRoutes } from './routes';
import { lintRules } from './rules';

/** Props that no warning depends on, and that are the likeliest to wait for a deployment tool. */
const NEVER_READ = ['origin', 'tls', 'key', 'backupKey', 'value', 'route', 'description'];

function isKnown(value: unknown, isUnknown: NonNullable<ValidateOptions['isUnknown']>): boolean {
  if (Array.isArray(value)) return value.every((item) => isKnown(item, isUnknown));
  if (!isPlainObject(value)) return !isUnknown(value);
  return Object.entries(value).every(([prop, inner]) =>
    prop === 'match' || prop === 'lists'
      ? !someLeaf(inner, isUnknown)
      : NEVER_READ.includes(prop) || isKnown(inner, isUnknown),
  );
}

/** Stands in for the site of rule sets that another stack deploys. */
const ELSEWHERE: Site = { hosts: [] };

/**
 * Warnings of what can never take effect in a config that has no errors. Each is proved, so there are no false alarms;
 * what cannot be proved quickly, or depends on a value that is not known yet, is passed over.
 */
export function lint(config: Config, { isUnknown }: ValidateOptions = {}): Problem[] {
  const known = (value: unknown): boolean => !isUnknown || isKnown(value, isUnknown);
  const sets = ruleSetsBySite(config);
  const sites = new Map(resourcesOf(config, 'sites'));
  const ofRules = [...new Set([...sites.keys(), ...sets.keys()])].flatMap((name) => {
    const site = sites.get(name);
    const sources: RuleSource[] = ruleSources(name, site ?? ELSEWHERE, sets.get(name));
    return sources.every(({ holder }) => known(holder)) ? lintRules(sources, site?.hosts.map(hostPattern)) : [];
  });
  return [...ofRules, ...(known(Object.values(config.virtualServices ?? {})) ? lintRoutes(config) : [])];
}
