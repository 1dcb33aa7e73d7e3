import { forwardedFor } from '../http/proxy-headers';
import type { EdgeRequest } from '../request';

const PSEUDO_HEADERS = new Map<string, (request: EdgeRequest) => string>([
  [':authority', (request) => request.rawAuthority],
  [':method', (request) => request.method],
  [':path', (request) => request.uri],
  [':scheme', (request) => request.scheme],
]);

/** The reader of what HTTP/2 sends as a pseudo-header, whatever the request's protocol. */
export function pseudoHeader(name: string): ((request: EdgeRequest) => string) | undefined {
  return PSEUDO_HEADERS.get(name);
}

/** An Istio gateway writes this before it routes. Here it is for routes alone, and no origin is sent it. */
export const EXTERNAL_ADDRESS = 'x-envoy-external-address';

const GATEWAY_HEADERS = new Map<string, (request: EdgeRequest) => string>([
  ['x-forwarded-for', forwardedFor],
  ['x-forwarded-proto', (request) => request.scheme],
  [EXTERNAL_ADDRESS, (request) => request.client.text],
]);

/** The reader of a header that a gateway has written by the time it matches routes, whatever the client sent. */
export function gatewayHeader(name: string): ((request: EdgeRequest) => string) | undefined {
  return GATEWAY_HEADERS.get(name);
}

/** The text of a value from the wire, read as UTF-8. */
export function fromWire(value: string): string {
  return /[\x80-\xff]/.test(value) ? Buffer.from(value, 'latin1').toString() : value;
}
