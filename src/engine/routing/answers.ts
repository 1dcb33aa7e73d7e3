import { bracketed } from '../../model/host';
import type { DirectResponse, Redirect } from '../../model/routing/actions';
import { type FaultInjection, GRPC_STATUSES } from '../../model/routing/fault';
import type { HttpMatch } from '../../model/routing/match';
import { parseEndpointAddress } from '../../model/routing/service';
import { answer } from '../answer';
import { Fields } from '../http/fields';
import type { Answer } from '../http/message';
import type { EdgeRequest } from '../request';
import { replaceMatched, urlText, withLeadingSlash } from './rewrite';

const DEFAULT_PORTS = { http: 80, https: 443 };

/** `rest` is all that follows the authority. A default port is left out. */
export function redirectTo(
  status: number,
  { scheme, host, port }: { scheme: 'http' | 'https'; host: string; port: number | undefined },
  rest: string,
): Answer {
  const redirect = answer('redirect', status);
  const suffix = port === undefined || port === DEFAULT_PORTS[scheme] ? '' : `:${port}`;
  redirect.fields.add('Location', `${scheme}://${bracketed(host)}${suffix}${rest}`);
  return redirect;
}

/** The port in the Host header, unless it only spells out the scheme's own. */
export function spokenPort({ target, scheme }: EdgeRequest): number | undefined {
  return target.port === DEFAULT_PORTS[scheme] ? undefined : target.port;
}

function compileTarget({ uri, prefixRewrite }: Redirect, match: HttpMatch): (request: EdgeRequest) => string {
  if (prefixRewrite !== undefined) {
    const replace = replaceMatched(match, prefixRewrite);
    return ({ path, search }) => withLeadingSlash(replace(path)) + search;
  }
  if (uri === undefined) return (request) => request.uri;
  const [target = '', fragment = ''] = withLeadingSlash(urlText(uri)).split(/(#.*)/);
  return ({ search }) => target + (target.includes('?') ? '' : search) + fragment;
}

export function compileRedirect(redirect: Redirect, match: HttpMatch): (request: EdgeRequest) => Answer {
  const { derivePort, redirectCode = 301 } = redirect;
  const authority = redirect.authority === undefined ? undefined : parseEndpointAddress(redirect.authority);
  const targetOf = compileTarget(redirect, match);
  const portOf = (request: EdgeRequest): number | undefined => {
    if (derivePort) return derivePort === 'FROM_REQUEST_PORT' ? request.serverPort : undefined;
    return redirect.port ?? (authority ? authority.port : spokenPort(request));
  };
  return (request) => {
    const host = authority?.host ?? (request.host || request.head.connection.localAddress);
    const origin = { scheme: redirect.scheme ?? request.scheme, host, port: portOf(request) };
    return redirectTo(redirectCode, origin, targetOf(request));
  };
}

/** `isTyped` says that a header edit adds the Content-Type, which would otherwise make a list with the default. */
export function compileDirectResponse({ status, body = {} }: DirectResponse, isTyped: boolean): () => Answer {
  const bytes = body.bytes === undefined ? Buffer.from(body.string ?? '') : Buffer.from(body.bytes, 'base64');
  const lines = bytes.length > 0 && !isTyped ? ['Content-Type', 'text/plain'] : [];
  return () => ({ kind: 'answer', reason: 'direct-response', status, fields: new Fields([...lines]), body: bytes });
}

/** Envoy's words, which tests of resilience look for. */
const ABORTED = 'fault filter abort';

export function abortAnswer({ httpStatus = 200, grpcStatus }: NonNullable<FaultInjection['abort']>): Answer {
  const aborted = answer('fault', httpStatus);
  aborted.fields.add('Content-Type', grpcStatus ? 'application/grpc' : 'text/plain');
  if (!grpcStatus) return { ...aborted, body: Buffer.from(ABORTED) };
  aborted.fields.add('grpc-status', String(GRPC_STATUSES.indexOf(grpcStatus)));
  aborted.fields.add('grpc-message', ABORTED);
  return aborted;
}
