import { FORWARDED } from '../samples/probes';
import { upstreamLabel } from '../wording';
import { ANSWERED_BEFORE, applied, type RuleTraits } from './traits';

export function isAboutUpstream(aspect: string): boolean {
  return /^(upstream|endpoints|origin (protocol|TLS)|\w+ timeout|health check|request header host)$/.test(aspect);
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
