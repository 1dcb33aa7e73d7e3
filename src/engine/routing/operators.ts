import { parseAddress, urlDecode, utf8Bytes } from '../../expression';
import { bracketed } from '../../model/host';
import {
  type Operator,
  type OperatorWithArgument,
  type PlainOperator,
  parseTemplate,
} from '../../model/routing/operators';
import type { Fields } from '../http/fields';
import type { Answer, Progress } from '../http/message';
import type { EdgeRequest } from '../request';
import type { Upstream } from '../upstream';
import { EXTERNAL_ADDRESS, pseudoHeader } from './request-header';
import { formatTime } from './time-format';

/** All that command operators can read, at the moment when a header is edited or a line is logged. */
export interface Scene {
  readonly request: EdgeRequest;
  readonly progress: Progress;
  /** The request's headers, with the edits made so far. */
  readonly requestFields: Fields;
  readonly routeName: string | undefined;
  readonly action: Pick<Answer, 'kind' | 'reason'> | { readonly kind: 'forward'; readonly upstream: Upstream };
}

type Reader = (scene: Scene) => string | number | undefined;

interface SocketAddress {
  readonly host: string;
  readonly port: number;
}

function addressReaders<End extends string>(
  end: End,
  read: (scene: Scene) => SocketAddress | undefined,
): Record<`${End}_ADDRESS` | `${End}_ADDRESS_WITHOUT_PORT` | `${End}_PORT`, Reader> {
  const withPort: Reader = (scene) => {
    const address = read(scene);
    return address && `${bracketed(address.host)}:${address.port}`;
  };
  const readers: Record<string, Reader> = {
    [`${end}_ADDRESS`]: withPort,
    [`${end}_ADDRESS_WITHOUT_PORT`]: (scene) => read(scene)?.host,
    [`${end}_PORT`]: (scene) => read(scene)?.port,
  };
  return readers;
}

function peer({ request: { senders, head, remotePort } }: Scene): SocketAddress {
  return { host: senders.peer(head.connection).address.text, port: remotePort };
}

/** X-Forwarded-For has no port, so a client behind a trusted proxy has 0, as in Envoy. */
function client(scene: Scene): SocketAddress {
  const direct = peer(scene);
  const { text } = scene.request.client;
  return text === direct.host ? direct : { host: text, port: 0 };
}

function listener({ request }: Scene): SocketAddress {
  const { localAddress, localPort } = request.head.connection;
  return { host: parseAddress(localAddress)?.text ?? localAddress, port: localPort };
}

function split(text = ''): SocketAddress | undefined {
  const [, host, port] = /^\[?(.*?)\]?:(\d+)$/.exec(text) ?? [];
  return host === undefined ? undefined : { host, port: Number(port) };
}

function byteCount(fields: Fields | undefined): number {
  return fields?.raw.reduce((sum, text) => sum + text.length, 0) ?? 0;
}

const cluster: Reader = ({ action }) => (action.kind === 'forward' ? action.upstream.name : undefined);

const details: Reader = ({ action, progress }) => {
  if (action.kind === 'answer') return action.reason.replace('-', '_');
  if (progress.failure) return `upstream_${progress.failure.cause.replace('-', '_')}`;
  return progress.cacheStatus === 'HIT' || progress.cacheStatus === 'STALE' ? 'via_cache' : 'via_upstream';
};

const PLAIN: Readonly<Record<PlainOperator, Reader>> = {
  ...addressReaders('DOWNSTREAM_REMOTE', client),
  ...addressReaders('DOWNSTREAM_DIRECT_REMOTE', peer),
  ...addressReaders('DOWNSTREAM_LOCAL', listener),
  ...addressReaders('DOWNSTREAM_DIRECT_LOCAL', listener),
  ...addressReaders('UPSTREAM_REMOTE', ({ progress }) => split(progress.upstreamHost)),
  ...addressReaders('UPSTREAM_LOCAL', ({ progress }) => split(progress.upstreamLocalAddress)),
  BYTES_RECEIVED: ({ progress }) => progress.bytesReceived,
  BYTES_SENT: ({ progress }) => progress.bytesSent,
  CACHE_STATUS: ({ progress }) => progress.cacheStatus,
  CONNECTION_TERMINATION_DETAILS: ({ progress }) => (progress.flags.includes('DC') ? 'client_left' : undefined),
  DURATION: ({ progress }) => Math.round(progress.elapsed),
  HOSTNAME: ({ request }) => request.environment.hostname,
  PROTOCOL: ({ request }) => request.version,
  REQUEST_HEADERS_BYTES: ({ request }) => byteCount(request.fields),
  REQUESTED_SERVER_NAME: ({ request }) => request.head.connection.serverName,
  RESPONSE_CODE: ({ progress }) => progress.status,
  RESPONSE_CODE_DETAILS: details,
  RESPONSE_FLAGS: ({ progress }) => progress.flags,
  RESPONSE_HEADERS_BYTES: ({ progress }) => byteCount(progress.responseFields),
  ROUTE_NAME: ({ routeName }) => routeName && utf8Bytes(routeName),
  UPSTREAM_CLUSTER: cluster,
  UPSTREAM_CLUSTER_RAW: cluster,
  UPSTREAM_HOST: ({ progress }) => progress.upstreamHost,
  UPSTREAM_PROTOCOL: ({ action, progress }) => {
    if (action.kind === 'answer' || progress.attempts === 0) return undefined;
    return action.upstream.protocol === 'http2' ? 'HTTP/2' : 'HTTP/1.1';
  },
  UPSTREAM_REQUEST_ATTEMPT_COUNT: ({ progress }) => progress.attempts,
  UPSTREAM_TRANSPORT_FAILURE_REASON: ({ progress }) => progress.failure && utf8Bytes(progress.failure.detail),
};

type HeaderReader = (scene: Scene) => string | undefined;

/** `a?b` is the header a or, where that is absent, b. */
function either(readerOf: (name: string) => HeaderReader): (argument: string) => HeaderReader {
  return (argument) => {
    const [first, second] = argument.toLowerCase().split('?').map(readerOf);
    return (scene) => first?.(scene) ?? second?.(scene);
  };
}

function requestHeader(name: string, fieldsOf: (scene: Scene) => Fields): HeaderReader {
  const pseudo = pseudoHeader(name);
  return pseudo ? ({ request }) => pseudo(request) : (scene) => fieldsOf(scene).get(name);
}

const editedHeader = either((name) =>
  name === EXTERNAL_ADDRESS
    ? ({ request }) => request.client.text
    : requestHeader(name, (scene) => scene.requestFields),
);

const responseHeader = either((name) => ({ progress }) => {
  return name === ':status' && progress.status > 0 ? String(progress.status) : progress.responseFields?.get(name);
});

const WITH_ARGUMENT: Readonly<Record<OperatorWithArgument, (argument: string) => Reader>> = {
  REQ: editedHeader,
  REQUEST_HEADER: editedHeader,
  REQ_WITHOUT_QUERY: (argument) => {
    const read = editedHeader(argument);
    return (scene) => read(scene)?.split('?', 1)[0];
  },
  CLIENT_HEADER: either((name) => requestHeader(name, (scene) => scene.request.fields)),
  RESP: responseHeader,
  RESPONSE_HEADER: responseHeader,
  QUERY_PARAM:
    (name) =>
    ({ request }) =>
      urlDecode(request.args(name)[0] ?? ''),
  PATH:
    (options) =>
    ({ request, progress }) => {
      const { path, search } = (options.endsWith(':PATH') && progress.originRequest) || request;
      return options.startsWith('NQ') ? path : path + search;
    },
  START_TIME: (written) => {
    const format = utf8Bytes(written);
    return ({ request: { time } }) => (format ? formatTime(format, time) : new Date(time).toISOString());
  },
};

function readerOf({ name, argument }: Operator): Reader {
  return name in PLAIN ? PLAIN[name as PlainOperator] : WITH_ARGUMENT[name as OperatorWithArgument](argument);
}

/**
 * Prepares a text with command operators that has passed validation. The result is one character a byte.
 * Each operator's value, which is empty if it is missing, goes through `quote`; literal text does not.
 */
export function compileTemplate(text: string, quote: (value: string) => string): (scene: Scene) => string {
  const pieces = parseTemplate(text).template.map((piece): string | ((scene: Scene) => string) => {
    if (typeof piece === 'string') return utf8Bytes(piece);
    const read = readerOf(piece);
    return (scene) => quote(String(read(scene) ?? '').slice(0, piece.maxLength));
  });
  return (scene) => {
    let result = '';
    for (const piece of pieces) result += typeof piece === 'string' ? piece : piece(scene);
    return result;
  };
}
