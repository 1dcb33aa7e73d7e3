import type { Fields } from '../../engine/fields';

/** RFC 9110, section 7.6.1, and those that HTTP/2 forbids. */
export const HOP_BY_HOP: ReadonlySet<string> = new Set([
  'connection',
  'http2-settings',
  'keep-alive',
  'proxy-connection',
  'te',
  'transfer-encoding',
  'upgrade',
]);

/** Removes the headers of a response that concern only the connection that it came by. */
export function dropHopByHop(fields: Fields): Fields {
  const connection = fields.get('connection');
  if (connection !== undefined && connection !== 'keep-alive') {
    for (const name of fields.tokens('connection')) fields.remove(name);
  }
  for (const name of HOP_BY_HOP) fields.remove(name);
  return fields;
}
