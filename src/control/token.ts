import { readFileSync } from 'node:fs';
import { isIPv4 } from 'node:net';
import { join } from 'node:path';
import { UserError } from '../model/problem';

export function isLoopback(host: string): boolean {
  return ['localhost', '::1', '[::1]'].includes(host) || (isIPv4(host) && host.startsWith('127.'));
}

export function tokenFile(dataDirectory: string): string {
  return join(dataDirectory, 'token');
}

/** The token that an edge has generated into its data directory, if this user may read it. */
export function readLocalToken(dataDirectory: string): string | undefined {
  try {
    return readFileSync(tokenFile(dataDirectory), 'utf8').trim() || undefined;
  } catch {
    return undefined;
  }
}

/** Drops the line break that a secret often has from the file that it was made from. Blank is no token. */
export function cleanToken(text: string | undefined): string | undefined {
  const token = text?.trim();
  if (!token) return undefined;
  if (/^[\x20-\x7e]+$/.test(token)) return token;
  throw new UserError('The admin token cannot go into a header. Use printable ASCII characters only.');
}
