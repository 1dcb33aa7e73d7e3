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

/** The text of a value from the wire, read as UTF-8. */
export function fromWire(value: string): string {
  return /[\x80-\xff]/.test(value) ? Buffer.from(value, 'latin1').toString() : value;
}
