import type { OutgoingHttpHeaders } from 'node:http2';
import { Fields } from '../../engine/http/fields';
import { HOP_BY_HOP } from '../../engine/http/hop-by-hop';

/** The lines of a header block, without its pseudo-headers. */
export function fieldsOfBlock(raw: readonly string[]): Fields {
  let first = 0;
  while (raw[first]?.startsWith(':')) first += 2;
  return new Fields(raw.slice(first));
}

/** Fields as node:http2 takes them. It refuses a second line of most headers, so all but Set-Cookie are joined. */
export function blockOf(fields: Fields): OutgoingHttpHeaders {
  const block: Record<string, string | string[]> = Object.create(null);
  for (const [written, value] of fields) {
    const name = written.toLowerCase();
    if (HOP_BY_HOP.has(name)) continue;
    const before = block[name];
    if (before === undefined) block[name] = name === 'set-cookie' ? [value] : value;
    else if (Array.isArray(before)) before.push(value);
    else block[name] = `${before}${name === 'cookie' ? '; ' : ', '}${value}`;
  }
  return block;
}
