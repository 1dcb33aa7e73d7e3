import type { Config } from '../../model/config';
import { hostPattern } from '../../model/host';
import type { Problem } from '../../model/problem';
import { sitesWithSources } from '../../model/rule-sources';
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

/**
 * Warnings of what can never take effect in a config that has no errors. Each is proved, so there are no false alarms;
 * what cannot be proved quickly, or depends on a value that is not known yet, is passed over.
 */
export function lint(config: Config, { isUnknown }: ValidateOptions = {}): Problem[] {
  const known = (value: unknown): boolean => !isUnknown || isKnown(value, isUnknown);
  const ofRules = sitesWithSources(config)
    .filter(({ sources }) => sources.every(({ holder }) => known(holder)))
    .flatMap(({ site, sources }) => lintRules(sources, site?.hosts.map(hostPattern)));
  return [...ofRules, ...(known(Object.values(config.virtualServices ?? {})) ? lintRoutes(config) : [])];
}
