import { homedir } from 'node:os';
import { join } from 'node:path';

export const DEFAULT_LISTEN = '127.0.0.1:8080';
export const DEFAULT_ADMIN = '127.0.0.1:9180';
export const DEFAULT_ENDPOINT = `http://${DEFAULT_ADMIN}`;

export function defaultDataDirectory(): string {
  return join(process.env.XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'selvedge');
}
