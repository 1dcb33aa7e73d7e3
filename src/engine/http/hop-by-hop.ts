import type { Fields } from './fields';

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

/** Removes the headers that Connection names. It may name thousands, so only those that are there are looked for. */
export function dropNominated(fields: Fields, spared: ReadonlySet<string>): void {
  const connection = fields.get('connection');
  if (connection === undefined || connection === 'keep-alive') return;
  const named = new Set(fields.tokens('connection'));
  const present = Array.from(fields, ([name]) => name.toLowerCase());
  for (const name of present) if (named.delete(name) && !spared.has(name)) fields.remove(name);
}

/** Removes the headers of a response that concern only the connection that it came by. */
export function dropHopByHop(fields: Fields): Fields {
  dropNominated(fields, HOP_BY_HOP);
  for (const name of HOP_BY_HOP) fields.remove(name);
  return fields;
}
