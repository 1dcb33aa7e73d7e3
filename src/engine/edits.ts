import { markDynamic } from './cache';
import type { Decision, Forward } from './decision';
import type { Fields } from './http/fields';
import { addVia, forwardedFields, isSetByForwarding } from './http/forwarding';
import type { OriginRequest, Progress } from './http/message';
import type { Pace } from './rules/throttle';

// The steps that follow a decision: they need the upstream's answer, or are wasted on a cache hit.

/** The request that goes upstream: the route's edits, then the site's. */
export function originRequestOf(decision: Decision, { upstream, url }: Forward, progress: Progress): OriginRequest {
  const { request, site, route } = decision;
  // A site's origin gets the host as the cache key spells it, so that another spelling cannot change what is stored.
  const host =
    upstream.host ?? ((site ? request.authority : request.rawAuthority) || upstream.endpoints[0]?.host) ?? '';
  const fields = forwardedFields(request, host);
  const outgoing: OriginRequest = { method: request.method, path: request.path, search: request.search, fields };
  route?.editRequest(outgoing, progress);
  outgoing.path = url.path;
  outgoing.search = url.search;
  site?.editRequest(fields, request);
  if (!fields.has('host')) fields.add('Host', host);
  addVia(fields, request);
  return outgoing;
}

/** False when the origin gets a header just as the client sent it, so that a hit need not build the origin's request. */
export function mayEditHeader({ site, route }: Decision, name: string): boolean {
  return (
    isSetByForwarding(name) ||
    site?.editedRequestHeaders.has(name) === true ||
    route?.outcome.editedRequestHeaders.has(name) === true
  );
}

/** Runs the origin-stage header rules, before the cache sees the response. */
export function editOriginResponse({ site, request }: Decision, status: number, fields: Fields): void {
  site?.editResponse.origin(status, fields, request);
}

/** Marks an answer of the edge's own, or a failure, as one that the cache had no part in. */
export function markOwnAnswer({ site }: Decision, fields: Fields, progress: Progress): void {
  if (!site) return;
  markDynamic(fields);
  progress.cacheStatus = 'DYNAMIC';
}

/** Makes the last edits of any response, and gives the pace to send it at. */
export function editClientResponse(
  { site, route, preempted, request }: Decision,
  status: number,
  fields: Fields,
  progress: Progress,
): Pace | undefined {
  progress.status = status;
  progress.responseFields = fields;
  route?.editResponse(fields, progress);
  preempted?.editSiteAnswer(fields, progress);
  site?.editResponse.client(status, fields, request);
  return site?.throttles.first(request)?.action;
}
