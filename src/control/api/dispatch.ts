import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { ConfigError, UserError } from '../../model/problem';
import { AdminError } from '../admin-error';
import type { Log } from '../log';
import type { ErrorCode, ErrorReply } from '../messages';
import { StoreError } from '../store/store';
import { VERSION } from '../version';
import { readBody, readQuery } from './input';
import { RefusedTokens } from './refused-tokens';
import { type Context, Reply, type Route } from './route';
import { HANDED_OVER } from './write-gate';

const DEFAULT_BODY_BYTES = 2 ** 20;

const STATUSES: Readonly<Record<ErrorCode, number>> = {
  'bad-request': 400,
  unauthorized: 401,
  'not-found': 404,
  'no-route': 404,
  'method-not-allowed': 405,
  owned: 409,
  stale: 412,
  'too-large': 413,
  invalid: 422,
  internal: 500,
  unavailable: 503,
};

export interface DispatchOptions {
  readonly routes: readonly Route[];
  readonly token: string;
  /** Undefined while the node starts. */
  readonly context: () => Context | undefined;
  readonly log: Log;
}

function refusal(body: ErrorReply, headers?: Reply['headers']): Reply {
  return new Reply(STATUSES[body.code], body, headers);
}

/** On a new connection, the same URL reaches the process that has taken over. A client that stays gets the reason. */
function toSuccessor({ url = '/' }: IncomingMessage): Reply {
  const body: ErrorReply = { code: 'unavailable', message: 'The edge has just been upgraded. Try again.' };
  return new Reply(307, body, { location: url, connection: 'close' });
}

function replyTo(error: unknown, log: Log): Reply {
  if (error instanceof AdminError && error.code !== 'unreachable') {
    const { code, message, problems } = error;
    return refusal({ code, message, problems: problems.length > 0 ? [...problems] : undefined });
  }
  if (error instanceof ConfigError) {
    return refusal({ code: 'invalid', message: error.message, problems: [...error.problems] });
  }
  if (error instanceof UserError) {
    return refusal({ code: error instanceof StoreError ? 'unavailable' : 'invalid', message: error.message });
  }
  log(`The admin API failed: ${error instanceof Error ? error.stack : error}`);
  return refusal({ code: 'internal', message: 'The edge failed. Its log has the details.' });
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

function hasToken({ headers }: IncomingMessage, token: string): boolean {
  const given = /^bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1];
  return given !== undefined && timingSafeEqual(digest(given), digest(token));
}

const refusedTokens = new WeakMap<DispatchOptions, RefusedTokens>();

/** A request with no credentials at all, such as a browser's for an icon, has tried no token. */
function noteRefusal({ headers, socket }: IncomingMessage, options: DispatchOptions): void {
  if (headers.authorization === undefined) return;
  const refused = refusedTokens.get(options) ?? new RefusedTokens(options.log);
  refusedTokens.set(options, refused);
  refused.note(socket.remoteAddress);
}

/** What stands for the route's parameter, still encoded, or undefined if the path is not the route's. */
function parameterOf({ path: pattern }: Route, path: string): string | undefined {
  const brace = pattern.indexOf('{');
  if (brace < 0) return path === pattern ? '' : undefined;
  return path.length > brace && path.startsWith(pattern.slice(0, brace)) ? path.slice(brace) : undefined;
}

function decodeParameter(encoded: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    throw new AdminError('bad-request', 'The path has a broken percent-escape. Encode each % as %25.');
  }
}

async function answer(request: IncomingMessage, options: DispatchOptions): Promise<Reply> {
  const { routes, token, context } = options;
  const [, path = '', search] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
  const method = request.method === 'HEAD' ? 'GET' : request.method;
  const candidates = routes.filter((candidate) => parameterOf(candidate, path) !== undefined);
  const found = candidates.find((candidate) => candidate.method === method);

  if (!found?.open && !hasToken(request, token)) {
    noteRefusal(request, options);
    const message = 'This needs the admin token. Send it as `Authorization: Bearer TOKEN`.';
    return refusal({ code: 'unauthorized', message }, { 'www-authenticate': 'Bearer realm="selvedge"' });
  }
  if (candidates.length === 0) {
    const message = 'There is no such route. /v1/openapi.json lists them. An endpoint is written without /v1.';
    return refusal({ code: 'no-route', message });
  }
  if (!found) {
    const allow = candidates.map((candidate) => candidate.method).join(', ');
    return refusal({ code: 'method-not-allowed', message: `This route takes ${allow}.` }, { allow });
  }

  const running = context();
  if (!running) {
    // A node that is loading a large cache is alive, and must not be restarted for it.
    if (path === '/healthz') return new Reply(200, 'starting\n');
    throw new AdminError('unavailable', 'The edge is starting. Try again once /readyz answers 200.');
  }
  const query = new URLSearchParams(search);
  const [stray] = found.query || found.method === 'GET' ? [] : query.keys();
  // A `?dryRun` that was ignored would be a write that nobody meant.
  if (stray) throw new AdminError('bad-request', `${stray}: This route takes no query. Put it in the body.`);
  const call = {
    parameter: decodeParameter(parameterOf(found, path) ?? ''),
    query: found.query && readQuery(query, found.query),
    body: found.body && (await readBody(request, found.body, found.maxBodyBytes ?? DEFAULT_BODY_BYTES)),
    headers: request.headers,
  };
  const handle = (): Promise<unknown> => found.handle(running, call);
  const result = await (found.method === 'GET' || found.readOnly ? handle() : running.writes.pass(handle));
  if (result === HANDED_OVER) return toSuccessor(request);
  const reply = result instanceof Reply ? result : new Reply(200, result);
  if (typeof found.reply !== 'string') return reply;
  return new Reply(reply.status, reply.body, { 'content-type': found.reply, ...reply.headers });
}

function send(response: ServerResponse, { status, body, headers }: Reply): void {
  const isJson = typeof body !== 'string' && !Buffer.isBuffer(body);
  const content = isJson ? `${JSON.stringify(body)}\n` : body;
  response.writeHead(status, {
    'selvedge-version': VERSION,
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    'content-type': isJson ? 'application/json' : 'text/plain; charset=utf-8',
    'content-length': Buffer.byteLength(content),
    ...headers,
  });
  response.end(content);
}

export async function dispatch(
  request: IncomingMessage,
  response: ServerResponse,
  options: DispatchOptions,
): Promise<void> {
  const reply = await answer(request, options).catch((error) =>
    request.errored ? undefined : replyTo(error, options.log),
  );
  if (!reply) return;
  // Closing on a body that is still coming would reset the connection, and the client would never read the refusal.
  if (!request.complete && (request.headers['content-length'] || request.headers['transfer-encoding'])) {
    response.setHeader('connection', 'keep-alive');
    request.resume();
  }
  send(response, reply);
}
