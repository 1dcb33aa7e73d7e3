import { randomBytes } from 'node:crypto';
import { UserError } from '../model/problem';
import type { Log } from './log';
import { writeDurably } from './store/files';
import { cleanToken, isLoopback, readLocalToken, tokenFile } from './token';

const SHORTEST_SAFE_TOKEN = 16;

export function warnOfShortToken(token: string, log: Log): void {
  if (token.length >= SHORTEST_SAFE_TOKEN) return;
  log(
    `warning: The admin token has fewer than ${SHORTEST_SAFE_TOKEN} characters, so it may be guessed. Make one with \`openssl rand -hex 32\`.`,
  );
}

/** The token that was given or else, for an admin port on loopback only, the one kept in the data directory. */
export async function adminToken(given: string | undefined, host: string, dataDirectory: string): Promise<string> {
  const chosen = cleanToken(given);
  if (chosen) return chosen;
  if (!isLoopback(host)) {
    throw new UserError(
      `The admin port would be open beyond loopback, on ${host}, with no token. Set SELVEDGE_TOKEN, or keep --admin on 127.0.0.1.`,
    );
  }
  const kept = readLocalToken(dataDirectory);
  if (kept) return kept;
  const token = randomBytes(32).toString('base64url');
  await writeDurably(tokenFile(dataDirectory), [`${token}\n`]);
  return token;
}
