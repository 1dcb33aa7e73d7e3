import { GRPC_STATUSES } from '../../model/routing/fault';
import { grpcStatusOfHttp } from '../http/grpc';
import type { RequestContext } from '../http/message';
import type { EdgeRequest } from '../request';

const GRPC_CALL = /^application\/grpc(-web(-text)?)?($|[+;])/;
/** What Envoy logs for a `grpc-status` that is not a number. */
const INVALID = -1;

/**
 * The status of a gRPC call: that of its trailers, or else of its head, or else the one that its HTTP status stands for.
 * Undefined for any other request, and before the response has begun.
 */
export function grpcStatusOf(request: EdgeRequest, ctx: RequestContext): number | undefined {
  if (ctx.status === 0 || !GRPC_CALL.test(request.header('content-type') ?? '')) return undefined;
  const written = ctx.trailers?.get('grpc-status') || ctx.responseFields?.get('grpc-status');
  if (!written) return grpcStatusOfHttp(ctx.status);
  return /^\d{1,15}$/.test(written) ? Number(written) : INVALID;
}

function camelCase(name: string): string {
  if (name === 'OK') return name;
  // Envoy spells this one with a single L in camel case only.
  if (name === 'CANCELLED') return 'Canceled';
  return name.toLowerCase().replace(/(?:^|_)(.)/g, (_, initial: string) => initial.toUpperCase());
}

/** `format` is the argument of `%GRPC_STATUS%`. A status that has no name is given as its number. */
export function grpcStatusFormat(format: string): (status: number) => string {
  if (format === 'NUMBER') return String;
  const names: readonly string[] = format === 'SNAKE_STRING' ? GRPC_STATUSES : GRPC_STATUSES.map(camelCase);
  return (status) => names[status] ?? String(status);
}
