import type { AspectCode } from '../aspects';
import { FORWARDED } from '../samples/probes';
import { upstreamLabel } from '../wording';
import { ANSWERED_BEFORE, applied, type RuleTraits } from './traits';

const UPSTREAM_ASPECTS: readonly AspectCode[] = [
  'upstream',
  'endpoints',
  'origin-protocol',
  'origin-tls',
  'connect-timeout',
  'response-timeout',
  'idle-timeout',
  'health-check',
  'request-header:host',
];

/** Whether an aspect follows from the choice of an origin. */
export function isAboutUpstream(aspect: AspectCode): boolean {
  return UPSTREAM_ASPECTS.includes(aspect);
}

export const originTraits: RuleTraits<'originRules'> = {
  noun: 'origin rule',
  stage: 'upstream',
  firstMatchOnly: true,
  effect: (_, { decision: { action } }) =>
    action.kind === 'forward' ? applied(`to ${upstreamLabel(action.upstream.name)}`) : ANSWERED_BEFORE,
  bearsOn: isAboutUpstream,
  probes: () => FORWARDED,
};
