import type { EdgeRequest } from '../request';
import type { Senders } from './client-address';
import { Fields } from './fields';
import { dropNominated, HOP_BY_HOP } from './hop-by-hop';
import { forwardsLeft } from './last-hop';
import type { RequestHead } from './message';
import { dropForgedFields, forwardedFor } from './proxy-headers';
import { parseTarget } from './target';

// What RFC 9110, 7.6 asks of anything that passes a request on.

const FOR_THIS_HOP = [...HOP_BY_HOP, 'expect', 'proxy-authorization'];

const NOT_COPIED = new Set([...FOR_THIS_HOP, 'host', 'x-forwarded-for', 'x-forwarded-proto']);

/** Origins build URLs from these and no cache key holds them, so only a trusted proxy may send them. */
const NOT_COPIED_FROM_CLIENTS = new Set([...NOT_COPIED, 'forwarded', 'x-forwarded-host', 'x-forwarded-port']);

const NOT_NOMINABLE = new Set([...FOR_THIS_HOP, 'host', 'content-length', 'via', 'cdn-loop']);

/**
 * Takes out of a request what no rule, route or origin may see. The headers that Connection names go now: otherwise a
 * client could have an object stored under a header that the origin never saw.
 */
export function cleanArrivedFields(head: RequestHead, senders: Senders): void {
  dropNominated(head.fields, NOT_NOMINABLE);
  dropForgedFields(head, senders);
  // An absolute target's host replaces Host (RFC 9112, 3.2.2), so a rule that reads Host reads what the cache key has.
  const authority = head.target.startsWith('/') ? undefined : parseTarget(head)?.rawAuthority;
  if (authority !== undefined) head.fields.set('Host', authority);
}

export function isSetByForwarding(name: string): boolean {
  return NOT_COPIED_FROM_CLIENTS.has(name) || name === 'via' || name === 'cdn-loop';
}

function isInVia(fields: Fields, name: string): boolean {
  const hops = fields.get('via')?.split(',');
  return hops?.some((hop) => hop.trim().split(/\s+/)[1] === name) ?? false;
}

function isInCdnLoop(fields: Fields, name: string): boolean {
  const hops = fields.get('cdn-loop')?.split(',');
  return hops?.some((hop) => hop.split(';', 1)[0]?.trim() === name) ?? false;
}

/** Whether this edge has forwarded the request before. */
export function hasPassed({ fields, environment }: EdgeRequest): boolean {
  return isInVia(fields, environment.via) || isInCdnLoop(fields, environment.via);
}

/** The request's end-to-end headers, with the truth about where it came from. */
export function forwardedFields(request: EdgeRequest, host: string): Fields {
  const peer = request.senders.peer(request.head.connection);
  const skipped = peer.trusted ? NOT_COPIED : NOT_COPIED_FROM_CLIENTS;
  const { raw } = request.fields;
  const lines = ['Host', host];
  for (let index = 0; index < raw.length; index += 2) {
    const name = raw[index] as string;
    if (!skipped.has(name.toLowerCase())) lines.push(name, raw[index + 1] as string);
  }
  lines.push('X-Forwarded-For', forwardedFor(request));
  lines.push('X-Forwarded-Proto', request.scheme);
  if (request.fields.tokens('te').includes('trailers')) lines.push('TE', 'trailers');
  const fields = new Fields(lines);
  const left = forwardsLeft(request.head);
  if (left) fields.set('Max-Forwards', String(left - 1));
  return fields;
}

export function addVia(fields: Fields, { version, environment }: EdgeRequest): void {
  fields.append('Via', `${version.slice('HTTP/'.length)} ${environment.via}`);
}

/**
 * If edits have taken this edge out of Via, names it in CDN-Loop (RFC 8586), so that a loop is still found. The names that
 * arrived in CDN-Loop are kept whatever the edits did, or two edges could erase each other's for ever.
 */
export function keepLoopMark(fields: Fields, request: EdgeRequest): void {
  const { via } = request.environment;
  if (isInVia(fields, via)) return;
  const earlier = request.header('cdn-loop');
  fields.set('CDN-Loop', earlier ? `${earlier}, ${via}` : via);
}
