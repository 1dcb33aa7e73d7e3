import type { Fields } from '../../engine/http/fields';
import type { CallOptions } from './call';

const METHODS_WITH_CONTENT = new Set(['POST', 'PUT', 'PATCH']);

/** A request's fields, with those that frame it on an HTTP/1.1 connection. Its trailers are not passed on. */
export function http1Fields({ request, hasBody, upgrade }: CallOptions): Fields {
  const needsFraming = (hasBody || METHODS_WITH_CONTENT.has(request.method)) && !request.fields.has('content-length');
  const takesTrailers = request.fields.has('te');
  if (!needsFraming && !takesTrailers && upgrade === undefined && !request.fields.has('trailer')) return request.fields;
  const fields = request.fields.clone();
  fields.remove('trailer');
  if (needsFraming && hasBody) fields.add('Transfer-Encoding', 'chunked');
  else if (needsFraming) fields.add('Content-Length', '0');
  if (upgrade !== undefined) {
    fields.add('Upgrade', upgrade);
    fields.add('Connection', 'Upgrade');
  }
  if (takesTrailers) fields.append('Connection', 'TE');
  return fields;
}
