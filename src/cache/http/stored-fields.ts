import { parseDirectives } from '../../engine/cache';
import type { Fields } from '../../engine/fields';

/** They concern one client or one hop (RFC 9111, 3.1), or are made anew for each response. */
const NEVER_STORED = [
  'set-cookie',
  'age',
  'x-cache',
  'proxy-authenticate',
  'proxy-authentication-info',
  'proxy-authorization',
];

/** Without these, the response could not be judged again, purged or read. */
const ALWAYS_STORED = /^((cdn-)?cache-control|cache-tag|vary|content-(length|encoding))$/;

/** The fields that `no-cache="…"` names. */
function withheldBy(value: string | undefined): string[] {
  if (value === undefined || !/no-cache/i.test(value)) return [];
  const names = parseDirectives(value).get('no-cache') ?? '';
  return names
    .toLowerCase()
    .split(/[\s,]+/)
    .filter((name) => !ALWAYS_STORED.test(name));
}

/** A copy, with what may be given to other clients. */
export function storedFields(received: Fields, receivedAt: number): Fields {
  const fields = received.clone();
  for (const name of NEVER_STORED) fields.remove(name);
  for (const name of withheldBy(received.get('cache-control'))) fields.remove(name);
  for (const name of withheldBy(received.get('cdn-cache-control'))) fields.remove(name);
  if (!fields.has('date')) fields.add('Date', new Date(receivedAt).toUTCString());
  return fields;
}
