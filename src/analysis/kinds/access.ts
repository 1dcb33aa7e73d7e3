import { prepareAccess } from '../../engine/rules/access';
import type { Expression } from '../../expression';
import { call, compare, field, join, literal } from '../../expression/tree';
import { hostPattern } from '../../model/host';
import type { AccessRule } from '../../model/rules/access-rule';
import { ALWAYS, header, isLike, not } from '../samples/conditions';
import { ANSWERED_BEFORE, applied, type Describe, type RuleTraits } from './traits';

const effect: Describe<'accessRules'> = (rule, { decision: { request }, answer }, matched) => {
  const refuser = answer?.reason === 'denied' ? matched.findIndex(({ spec }) => prepareAccess(spec)(request)) : -1;
  const position = refuser < 0 ? -1 : matched.indexOf(rule) - refuser;
  if (position > 0) return ANSWERED_BEFORE;
  const { ip, referer, userAgent } = rule.spec;
  const sent = (name: string): string => `the ${name} ${JSON.stringify(request.header(name.toLowerCase()) ?? '')}`;
  const address = ip && `the address ${(ip.source === 'xff' ? request.forwarded : request.client).text}`;
  const subject = address ?? (referer && sent('Referer')) ?? (userAgent && sent('User-Agent')) ?? 'the request';
  return applied(position === 0 ? `denies ${subject}` : `lets ${subject} through`);
};

function refererRefusal({ allow, deny, exact, allowEmpty }: NonNullable<AccessRule['referer']>): Expression {
  const referer = header('referer');
  const domains = (allow ?? deny ?? [])
    .map(hostPattern)
    .flatMap((domain) => (exact ? domain : [domain, `*.${domain}`]));
  const isListed = join(
    'or',
    domains.map((domain) => isLike(referer, `https://${domain}/`)),
  );
  const isSent = call('exists', referer);
  const refused = join('and', [allow ? not(isListed) : isListed, isSent]);
  return (allowEmpty ?? !allow) ? refused : join('or', [refused, not(isSent)]);
}

/** Holds, near enough to search by, for the requests that an access rule refuses once it applies. */
function refusalCondition({ ip, referer, userAgent }: AccessRule): Expression {
  if (referer) return refererRefusal(referer);
  const list = ip ?? userAgent;
  if (!list) return ALWAYS;
  const entries = list.allow ?? list.deny ?? [];
  const members = entries.map((value) => ({ kind: 'address' as const, value }));
  const agent = (pattern: string): Expression => compare(field('http.user_agent'), 'wildcard', literal(pattern));
  const isListed: Expression = ip
    ? { kind: 'in', subject: field(ip.source === 'xff' ? 'ip.xff' : 'ip.src'), members }
    : join('or', entries.map(agent));
  return list.allow ? not(isListed) : isListed;
}

export const accessTraits: RuleTraits<'accessRules'> = {
  noun: 'access rule',
  stage: 'arrival',
  firstMatchOnly: false,
  answers: true,
  effect,
  bearsOn: (aspect) => aspect === 'response',
  narrowing: refusalCondition,
};
