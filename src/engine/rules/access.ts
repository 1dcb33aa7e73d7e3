import { addressSet, compileWildcard, type Facts, utf8Bytes } from '../../expression';
import { hostPattern } from '../../model/host';
import type { AccessRule } from '../../model/rules/access-rule';
import type { Steps } from '../../steps';
import { answer } from '../answer';
import type { SiteGate } from '../hooks';
import type { Answer } from '../http/message';
import { HostTable } from '../matching/host-table';
import type { SiteScope } from '../matching/site-scope';

type Admits = (request: Facts) => boolean;

function byAddress({ allow, deny, source }: NonNullable<AccessRule['ip']>): Admits {
  const listed = addressSet(allow ?? deny ?? []);
  return (request) => listed.has(source === 'xff' ? request.forwarded : request.client) === (allow !== undefined);
}

function refererHost(referer: string): string {
  const url = /^[a-z][\w+.-]*:\/\//i.test(referer) ? referer : `http://${referer}`;
  return URL.canParse(url) ? new URL(url).hostname.toLowerCase().replace(/\.$/, '') : '';
}

function byReferer({ allow, deny, exact, allowEmpty }: NonNullable<AccessRule['referer']>): Admits {
  const listed = new HostTable<true>();
  for (const domain of (allow ?? deny ?? []).map(hostPattern)) {
    listed.set(domain, true);
    if (!exact && !domain.startsWith('*')) listed.set(`*.${domain}`, true);
  }
  return (request) => {
    const referer = request.header('referer');
    if (!referer) return allowEmpty ?? allow === undefined;
    return (listed.match(refererHost(referer)) ?? false) === (allow !== undefined);
  };
}

function byUserAgent({ allow, deny }: NonNullable<AccessRule['userAgent']>): Admits {
  const listed = (allow ?? deny ?? []).map((pattern) => compileWildcard(utf8Bytes(pattern), { ignoreCase: true }));
  return (request) => {
    const agent = request.header('user-agent') ?? '';
    return listed.some((matches) => matches(agent)) === (allow !== undefined);
  };
}

/** Gives the refusal, or nothing if the rule lets the request through. */
type AccessAction = (request: Facts) => Answer | undefined;

export function prepareAccess({ ip, referer, userAgent, status = 403 }: AccessRule): AccessAction {
  const admits = (ip && byAddress(ip)) ?? (referer && byReferer(referer)) ?? (userAgent && byUserAgent(userAgent));
  return (request) => (admits?.(request) ? undefined : answer('denied', status, 'Access is denied.'));
}

/** Every rule that matches must let the request through. */
export function* accessGate(scope: SiteScope): Steps<SiteGate | undefined> {
  const rules = yield* scope.rules('accessRules', prepareAccess);
  if (rules.rules.length === 0) return undefined;
  return ({ request }) => {
    for (const rule of rules.all(request)) {
      const refusal = rule.action(request);
      if (refusal) return refusal;
    }
    return undefined;
  };
}
