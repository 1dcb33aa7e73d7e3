import { Fields } from './http/fields';
import type { Answer } from './http/message';

/** An answer of the edge's own. `text` is for the client: it never quotes the request or names a rule. */
export function answer(reason: Answer['reason'], status: number, text?: string): Answer {
  if (text === undefined) return { kind: 'answer', reason, status, fields: new Fields() };
  const fields = new Fields(['Content-Type', 'text/plain; charset=utf-8']);
  return { kind: 'answer', reason, status, fields, body: Buffer.from(`${text}\n`) };
}

const UPSTREAM_FAILURES: Readonly<Record<number, string>> = {
  500: 'The edge could not handle this request.',
  502: 'The origin sent an answer that could not be used.',
  504: 'The origin did not answer in time.',
};

export function upstreamFailure(status: number): Answer {
  return answer('upstream-failure', status, UPSTREAM_FAILURES[status] ?? 'The origin could not be reached.');
}

/** gRPC's own mapping of HTTP statuses. Any other is UNKNOWN. */
const GRPC_CODES: Readonly<Record<number, number>> = {
  400: 13,
  401: 16,
  403: 7,
  404: 12,
  429: 14,
  502: 14,
  503: 14,
  504: 14,
};
const GRPC_UNKNOWN = 2;

export function grpcCodeFor(httpStatus: number): number {
  return GRPC_CODES[httpStatus] ?? GRPC_UNKNOWN;
}

/** A gRPC caller understands an error only as a 200 that carries a gRPC status. */
export function forCaller(own: Answer, request: Fields): Answer {
  if (own.status < 400 || !/^application\/grpc($|[+;])/.test(request.get('content-type') ?? '')) return own;
  const { fields, body } = own;
  fields.set('Content-Type', 'application/grpc');
  fields.set('grpc-status', String(grpcCodeFor(own.status)));
  if (body) fields.set('grpc-message', encodeURI(Buffer.from(body).toString().trim()).replaceAll('%20', ' '));
  return { kind: 'answer', reason: own.reason, status: 200, fields };
}
