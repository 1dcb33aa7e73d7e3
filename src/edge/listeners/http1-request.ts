import type { Fields } from '../../engine/http/fields';
import type { RequestHead } from '../../engine/http/message';

export function announcesBody(fields: Fields): boolean {
  return (fields.contentLength ?? 0) > 0 || fields.has('transfer-encoding');
}

/** No other upgrade is offered: h2c, for one, would carry requests to the origin that no rule has seen. */
export function asksForWebSocket({
  method,
  version,
  fields,
}: Pick<RequestHead, 'method' | 'version' | 'fields'>): boolean {
  return (
    method === 'GET' &&
    version === 'HTTP/1.1' &&
    !announcesBody(fields) &&
    fields.tokens('upgrade').includes('websocket')
  );
}
