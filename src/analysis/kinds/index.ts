import type { RuleKind } from '../../model/rules';
import { accessTraits } from './access';
import { cacheTraits } from './cache';
import { requestHeaderTraits, responseHeaderTraits } from './headers';
import { originTraits } from './origin';
import { redirectTraits } from './redirect';
import { rewriteTraits } from './rewrite';
import { signingTraits } from './signing';
import { statusTtlTraits } from './status-ttl';
import { throttleTraits } from './throttle';
import type { RuleTraits } from './traits';

export const RULE_TRAITS: { readonly [K in RuleKind]: RuleTraits<K> } = {
  accessRules: accessTraits,
  urlSignings: signingTraits,
  redirectRules: redirectTraits,
  originRules: originTraits,
  cacheRules: cacheTraits,
  statusCodeTtls: statusTtlTraits,
  rewriteRules: rewriteTraits,
  requestHeaderRules: requestHeaderTraits,
  responseHeaderRules: responseHeaderTraits,
  throttleRules: throttleTraits,
};

/** `Cache rules`. */
export function kindTitle(kind: RuleKind): string {
  return `${RULE_TRAITS[kind].noun.replace(/^./, (first) => first.toUpperCase())}s`;
}
