import { Fields } from './fields';
import type { OriginRequest } from './message';

// What the edge has to know of gRPC, from PROTOCOL-HTTP2.md and http-grpc-status-mapping.md in the grpc/grpc repository.

export const GRPC_STATUS = {
  cancelled: 1,
  unknown: 2,
  deadlineExceeded: 4,
  permissionDenied: 7,
  resourceExhausted: 8,
  unimplemented: 12,
  internal: 13,
  unavailable: 14,
  unauthenticated: 16,
} as const;

const BY_HTTP_STATUS: Readonly<Record<number, number>> = {
  400: GRPC_STATUS.internal,
  401: GRPC_STATUS.unauthenticated,
  403: GRPC_STATUS.permissionDenied,
  404: GRPC_STATUS.unimplemented,
  429: GRPC_STATUS.unavailable,
  502: GRPC_STATUS.unavailable,
  503: GRPC_STATUS.unavailable,
  504: GRPC_STATUS.unavailable,
};

/** By HTTP/2 error code: REFUSED_STREAM, CANCEL, ENHANCE_YOUR_CALM and INADEQUATE_SECURITY. */
const BY_RESET_CODE: Readonly<Record<number, number>> = {
  7: GRPC_STATUS.unavailable,
  8: GRPC_STATUS.cancelled,
  11: GRPC_STATUS.resourceExhausted,
  12: GRPC_STATUS.permissionDenied,
};

export function grpcStatusOfHttp(status: number): number {
  return BY_HTTP_STATUS[status] ?? GRPC_STATUS.unknown;
}

/** The status that a gRPC client reports when its stream is reset with this code. */
export function grpcStatusOfReset(code: number): number {
  return BY_RESET_CODE[code] ?? GRPC_STATUS.internal;
}

/** Whether a request or a response has gRPC's Content-Type. That of gRPC-Web does not count. */
export function hasGrpcType(fields: Fields): boolean {
  return /^application\/grpc($|[+;])/.test(fields.get('content-type') ?? '');
}

/** Only a POST counts, so that no client can put a deadline on a fetch that the cache shares with other clients. */
export function isGrpcCall({ method, fields }: Pick<OriginRequest, 'method' | 'fields'>): boolean {
  return method === 'POST' && hasGrpcType(fields);
}

/** The headers or trailers that end a call with a status. `text` is the message for the caller. */
export function grpcStatusFields(status: number, text: Uint8Array | undefined): Fields {
  const fields = new Fields(['grpc-status', String(status)]);
  if (text) fields.add('grpc-message', encodeURI(Buffer.from(text).toString().trim()).replaceAll('%20', ' '));
  return fields;
}

const UNIT_MS: Readonly<Record<string, number>> = { H: 3_600_000, M: 60_000, S: 1000, m: 1, u: 1e-3, n: 1e-6 };

/** A grpc-timeout has at most eight digits. */
const LARGEST_TIMEOUT_VALUE = 99_999_999;

/** The time that a gRPC call has. Undefined if it is no gRPC call, or its grpc-timeout is missing or malformed. */
export function grpcTimeoutMs(request: OriginRequest): number | undefined {
  if (!isGrpcCall(request)) return undefined;
  const [, digits, unit = ''] = /^(\d{1,8})([HMSmun])$/.exec(request.fields.get('grpc-timeout') ?? '') ?? [];
  const unitMs = UNIT_MS[unit];
  return unitMs === undefined ? undefined : Number(digits) * unitMs;
}

/** Lowers a call's grpc-timeout to `limitMs`, so that the origin knows how long it really has. */
export function capGrpcTimeout(request: OriginRequest, limitMs: number): void {
  const askedMs = grpcTimeoutMs(request);
  if (askedMs === undefined || askedMs <= limitMs) return;
  const value = limitMs <= LARGEST_TIMEOUT_VALUE ? `${Math.ceil(limitMs)}m` : `${Math.ceil(limitMs / 1000)}S`;
  request.fields.set('grpc-timeout', value);
}
