import type { Fields } from './fields';
import { grpcStatusOfHttp, hasGrpcType } from './grpc';
import type { RequestHead } from './message';

// gRPC-Web (PROTOCOL-WEB.md in the grpc/grpc repository) is gRPC for browsers, which cannot read HTTP trailers. The
// trailers travel as the last frame of the body, and in the text form each body is in base64. This file translates
// the heads, and edge/pipeline/grpc-web.ts the bodies.

/** A gRPC-Web request that the edge translates. As a body filter, it asks for the response's body to be translated. */
export interface GrpcWebCall {
  readonly kind: 'grpc-web';
  readonly isTextRequest: boolean;
  readonly isTextResponse: boolean;
  /** How the messages are serialised, such as `proto` or `json`. */
  readonly format: string;
}

const MEDIA_TYPE = /^application\/grpc-web(-text)?(?:\+([\w.-]+))?\s*(?:;|$)/i;

/** Undefined for any other request. The response has the form that Accept names, or else that of the request. */
export function grpcWebCallOf({ method, fields }: RequestHead): GrpcWebCall | undefined {
  const sent = method === 'POST' ? MEDIA_TYPE.exec(fields.get('content-type') ?? '') : null;
  if (!sent) return undefined;
  const accepted = fields
    .tokens('accept')
    .map((type) => MEDIA_TYPE.exec(type))
    .find((match) => match !== null);
  return {
    kind: 'grpc-web',
    isTextRequest: sent[1] !== undefined,
    isTextResponse: (accepted ?? sent)[1] !== undefined,
    format: sent[2]?.toLowerCase() ?? 'proto',
  };
}

/** Makes the headers of a gRPC-Web request those of a gRPC call. */
export function translateGrpcWebRequest({ format }: GrpcWebCall, fields: Fields): void {
  fields.set('Content-Type', format === 'proto' ? 'application/grpc' : `application/grpc+${format}`);
  fields.remove('content-length');
  fields.set('TE', 'trailers');
  // Browsers' clients cannot decompress a message, so the server is told not to compress unless the client offers it.
  if (!fields.has('grpc-accept-encoding')) fields.add('grpc-accept-encoding', 'identity');
}

/**
 * Makes the head of a gRPC response that of a gRPC-Web one, and returns the filter for its body. Any other response,
 * such as the error page of a proxy on the way, keeps its type and its body, and gains a gRPC status if it is an error.
 */
export function translateGrpcWebResponse(call: GrpcWebCall, status: number, fields: Fields): GrpcWebCall | undefined {
  if (status >= 400 && !fields.has('grpc-status')) fields.add('grpc-status', String(grpcStatusOfHttp(status)));
  if (!hasGrpcType(fields)) return undefined;
  fields.set('Content-Type', `application/grpc-web${call.isTextResponse ? '-text' : ''}+${call.format}`);
  fields.remove('content-length');
  fields.remove('trailer');
  return call;
}

const STATUS_HEADERS = ['grpc-status', 'grpc-message', 'grpc-status-details-bin'];

/**
 * A call that ends before its first message has its status in the head, where a browser hides it from a page of another
 * origin. If CORS lets the page read the response, this lets it read the status too, as it could have in the body.
 */
export function exposeGrpcStatus(_status: number, fields: Fields): undefined {
  if (!fields.has('access-control-allow-origin')) return;
  const exposed = fields.tokens('access-control-expose-headers');
  const hidden = STATUS_HEADERS.filter((name) => fields.has(name) && !exposed.includes(name));
  if (hidden.length > 0) fields.append('Access-Control-Expose-Headers', hidden.join(','));
}
