import { answer, forCaller } from './answer';
import { Rewriting } from './cache/rewriting';
import type { Decision } from './decision';
import type { Environment } from './environment';
import type { Senders } from './http/client-address';
import { cleanArrivedFields, hasPassed } from './http/forwarding';
import { forwardsLeft, isServerWide, lastHopAnswer } from './http/last-hop';
import type { Answer, RequestHead } from './http/message';
import { NO_TARGET, parseTarget } from './http/target';
import type { HostTable } from './matching/host-table';
import { EdgeRequest } from './request';
import type { RouteMatch, Routing } from './routing';
import type { OriginUrl } from './rules/rewrite';
import type { CompiledSite } from './site';
import { DEFAULT_POLICY } from './upstream';

interface Tables {
  readonly environment: Environment;
  readonly senders: Senders;
  readonly hosts: HostTable<CompiledSite>;
  readonly routing: Routing;
}

function answered(own: Answer, request: EdgeRequest, site?: CompiledSite, route?: RouteMatch): Decision {
  return { request, site, route, action: forCaller(own, request.fields), cache: undefined };
}

function preempt(own: Answer, request: EdgeRequest, site: CompiledSite, route: RouteMatch | undefined): Decision {
  const decision = answered(own, request, site);
  return route ? { ...decision, preempted: route } : decision;
}

function refusal(site: CompiledSite, request: EdgeRequest): Answer | undefined {
  for (const rule of site.access.all(request)) {
    const refused = rule.action(request);
    if (refused) return refused;
  }
  return undefined;
}

/** The way of a request, from its head to an answer of the edge's own or the choice of an upstream. */
export function decide(tables: Tables, head: RequestHead, now: number, random: () => number): Decision {
  cleanArrivedFields(head, tables.senders);
  const target = parseTarget(head);
  const arrived = new EdgeRequest(head, target ?? NO_TARGET, now, tables.environment, tables.senders);
  if (!target) {
    const own = isServerWide(head)
      ? lastHopAnswer(head)
      : answer('bad-request', 400, 'The path or the host is malformed.');
    return answered(own, arrived);
  }

  const site = tables.hosts.match(arrived.host);
  if (hasPassed(arrived)) return answered(answer('loop', 508, 'The request has been here before.'), arrived, site);

  const unwrapped = site?.signing?.unwrap(arrived);
  const request = unwrapped?.request ?? arrived;
  const route = tables.routing.route(request, random);
  if (route && 'kind' in route) return answered(route, request, site);
  if (!site) return forwarded(request, site, route);

  const refused = refusal(site, request);
  if (refused) return preempt(refused, request, site, route);

  const unsigned = unwrapped ? site.signing?.verify(unwrapped) : request;
  if (!unsigned)
    return preempt(answer('bad-signature', 403, 'The signature is wrong or has expired.'), request, site, route);

  const redirect = site.redirects.first(request)?.action(request);
  return redirect ? preempt(redirect, request, site, route) : forwarded(unsigned, site, route);
}

function forwarded(request: EdgeRequest, site: CompiledSite | undefined, route: RouteMatch | undefined): Decision {
  if (route?.action.kind === 'answer') return answered(route.action, request, site, route);

  const upstream = route?.action.upstream ?? site?.originRules.first(request)?.action ?? site?.origin;
  if (!upstream) return answered(answer('not-found', 404, 'No site or route serves this request.'), request, site);
  if (forwardsLeft(request.head) === 0) return answered(lastHopAnswer(request.head), request, site, route);

  const routed: OriginUrl = route?.urlOf(request) ?? request;
  const rewrite = site?.rewrites.first(request);
  const url = rewrite ? rewrite.action.apply(routed, request) : routed;
  if (!url)
    return answered(answer('bad-request', 400, 'The rewritten path has a dot segment or a NUL.'), request, site, route);

  const policy = route?.action.policy ?? DEFAULT_POLICY;
  const rewriting = site?.rewrites.rules.length
    ? new Rewriting(site.rewrites, rewrite, request, route, routed, url)
    : undefined;
  const cache = site?.cache.plan(request, upstream, route?.variant ?? '', url, rewriting);
  return { request, site, route, action: { kind: 'forward', upstream, policy, url }, cache };
}
