import { readFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import { UserError } from '../model/problem';
import { AdminError } from './admin-error';
import { DEFAULT_ENDPOINT, defaultDataDirectory } from './defaults';
import type { ErrorReply } from './messages';
import { cleanToken, isLoopback, readLocalToken } from './token';

export interface ConnectionOptions {
  /** @default SELVEDGE_ENDPOINT, or else http://127.0.0.1:9180 */
  readonly endpoint?: string;
  /** @default SELVEDGE_TOKEN or, for an endpoint on loopback, the token in the data directory */
  readonly token?: string;
  /** @default SELVEDGE_DATA_DIR, or else where `selvedge serve` keeps its data */
  readonly dataDirectory?: string;
  /** Certificates to trust, in PEM. @default the file SELVEDGE_CA, or else Node's roots */
  readonly ca?: string;
  /** How long the edge may stay silent. @default two minutes */
  readonly timeoutMs?: number;
}

export interface Connection {
  readonly endpoint: string;
  readonly token: string | undefined;
  readonly ca: string | undefined;
  readonly timeoutMs: number;
}

function parseEndpoint(written: string): URL {
  const address = written.includes('://') ? written : `http://${written}`;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  throw new UserError(`The endpoint is not the URL of an admin port. Write it as ${DEFAULT_ENDPOINT}.`);
}

/** The text of a file that a flag or a variable names. */
export function readNamedFile(file: string, namedBy: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    throw new UserError(`Cannot read ${file} (${(error as NodeJS.ErrnoException).code}). Check ${namedBy}.`);
  }
}

export function resolveConnection(options: ConnectionOptions): Connection {
  const { env } = process;
  const url = parseEndpoint(options.endpoint || env.SELVEDGE_ENDPOINT || DEFAULT_ENDPOINT);
  const dataDirectory = options.dataDirectory || env.SELVEDGE_DATA_DIR || defaultDataDirectory();
  return {
    endpoint: url.origin + url.pathname.replace(/\/+$/, ''),
    token:
      cleanToken(options.token || env.SELVEDGE_TOKEN) ??
      (isLoopback(url.hostname) ? readLocalToken(dataDirectory) : undefined),
    ca: options.ca || (env.SELVEDGE_CA ? readNamedFile(env.SELVEDGE_CA, 'SELVEDGE_CA') : undefined),
    timeoutMs: options.timeoutMs ?? 120_000,
  };
}

interface Reply {
  readonly status: number;
  readonly fromAdminApi: boolean;
  readonly body: string;
}

async function exchange(connection: Connection, method: string, path: string, body?: string): Promise<Reply> {
  const { endpoint, token, ca, timeoutMs } = connection;
  const send = endpoint.startsWith('https:') ? (await import('node:https')).request : httpRequest;
  const headers = {
    ...(token && { authorization: `Bearer ${token}` }),
    ...(body && { 'content-type': 'application/json', 'content-length': Buffer.byteLength(body) }),
  };
  return new Promise((resolve, reject) => {
    const request = send(endpoint + path, { method, headers, ca, agent: false, timeout: timeoutMs }, (response) => {
      const head = { status: response.statusCode ?? 0, fromAdminApi: 'selvedge-version' in response.headers };
      text(response).then((received) => resolve({ ...head, body: received }), reject);
    });
    request.on('timeout', () => request.destroy(new Error(`no answer in ${timeoutMs / 1000}s`)));
    request.on('error', reject).end(body);
  });
}

function unreachable(endpoint: string, error: NodeJS.ErrnoException): AdminError {
  const remedy = /CERT|SIGNATURE/.test(error.code ?? '')
    ? 'Use a name that its certificate has, and set SELVEDGE_CA to the file of the CA that signed it.'
    : 'Start it with `selvedge serve`, or set SELVEDGE_ENDPOINT to its admin port.';
  return new AdminError(
    'unreachable',
    `Cannot reach the edge at ${endpoint} (${error.code ?? error.message}). ${remedy}`,
  );
}

/** One call. Whatever else answers at the endpoint, such as a proxy with its 404, counts as no answer. */
export async function call<T>(connection: Connection, method: string, path: string, body?: unknown): Promise<T> {
  const { endpoint, token } = connection;
  const reply = await exchange(connection, method, path, JSON.stringify(body)).catch((error) => {
    throw unreachable(endpoint, error);
  });
  if (!reply.fromAdminApi) {
    throw new AdminError(
      'unreachable',
      `${endpoint} answered ${reply.status}, but not as an edge's admin API. Set SELVEDGE_ENDPOINT to the admin port.`,
    );
  }
  if (reply.status < 300) return JSON.parse(reply.body);
  const { code, message, problems }: ErrorReply = JSON.parse(reply.body);
  if (code !== 'unauthorized') throw new AdminError(code, message, problems);
  throw new AdminError(
    code,
    `The edge at ${endpoint} ${token ? 'refused the token' : 'needs a token'}. Set SELVEDGE_TOKEN to its token, or SELVEDGE_DATA_DIR to its data directory.`,
  );
}
