import { connect, isIP, type LookupFunction, type Socket } from 'node:net';
import { type ConnectionOptions, checkServerIdentity, connect as connectTls, createSecureContext } from 'node:tls';
import type { Endpoint, Upstream, UpstreamTls } from '../../engine/upstream';
import { formatAddress } from '../wire/address';
import type { SocketAddresses } from './call';
import type { Resolve } from './dns';
import { readBeforeWriteError } from './early-response';
import type { UpstreamSockets } from './open-sockets';

/** Opens a connection. `done` is called once and later, unless the caller has destroyed the socket by then. */
export type Dial = (alpn: 'http/1.1' | 'h2' | undefined, done: (error?: Error) => void) => Socket;

export interface Network {
  readonly resolve: Resolve;
  /** A monotonic clock, in milliseconds. */
  readonly now: () => number;
  readonly sockets: UpstreamSockets;
}

/** What a pool opens, times and accounts for its connections with. */
export interface PoolContext {
  readonly dial: Dial;
  /** A monotonic clock, in milliseconds. */
  readonly now: () => number;
  readonly sockets: UpstreamSockets;
}

const TCP_KEEP_ALIVE_MS = 60_000;

const LOCAL_SHORTAGES = new Set(['EMFILE', 'ENFILE', 'ENOBUFS', 'ENOMEM']);

/** Tells a shortage in this process from a failure of the endpoint. */
export function dialFailure({ code = '' }: NodeJS.ErrnoException): 'overflow' | 'connect' {
  return LOCAL_SHORTAGES.has(code) ? 'overflow' : 'connect';
}

/** Where a name has several addresses, there is an error for each. One that was never tried may have been good. */
function reasonOf(error: Error | undefined): Error | undefined {
  if (!(error instanceof AggregateError)) return error;
  return error.errors.find((each) => dialFailure(each) === 'overflow') ?? error.errors[0];
}

function tlsOptions(tls: UpstreamTls, endpoint: Endpoint): ConnectionOptions {
  const name = tls.sni ?? endpoint.host;
  return {
    // RFC 6066 allows no address as a server name. The certificate must cover it all the same.
    ...(isIP(name) ? {} : { servername: name }),
    checkServerIdentity: (_host, certificate) => checkServerIdentity(name, certificate),
    rejectUnauthorized: tls.verify,
    // Without partial chains, OpenSSL trusts a `ca` only if it is a root, and not if it is an intermediate.
    secureContext: createSecureContext(tls.ca === undefined ? {} : { ca: tls.ca, allowPartialTrustChain: true }),
  };
}

export function dialer(upstream: Upstream, endpoint: Endpoint, sockets: UpstreamSockets, lookup: LookupFunction): Dial {
  const { tls, connectTimeoutMs } = upstream;
  const target = { host: endpoint.host, port: endpoint.port, lookup, autoSelectFamily: true };
  let secure: ConnectionOptions | undefined;

  return (alpn, done) => {
    secure ??= tls && tlsOptions(tls, endpoint);
    sockets.makeRoom();
    const socket = secure ? connectTls({ ...target, ...secure, ALPNProtocols: alpn && [alpn] }) : connect(target);
    const timer = setTimeout(
      () => socket.destroy(new Error(`no connection in ${connectTimeoutMs} ms`)),
      connectTimeoutMs,
    );
    let opening = true;
    const settle = (error?: Error): void => {
      if (!opening) return;
      opening = false;
      clearTimeout(timer);
      done(reasonOf(error));
    };
    if (alpn === 'http/1.1') readBeforeWriteError(socket);
    sockets.add(socket);
    socket.on('error', settle);
    socket.once(secure ? 'secureConnect' : 'connect', () => {
      socket.setNoDelay(true).setKeepAlive(true, TCP_KEEP_ALIVE_MS);
      settle();
    });
    socket.once('close', () => clearTimeout(timer));
    return socket;
  };
}

export function addressesOf(socket: Socket): SocketAddresses {
  return {
    localAddress: formatAddress(socket.localAddress ?? '', socket.localPort ?? 0),
    remoteAddress: formatAddress(socket.remoteAddress ?? '', socket.remotePort ?? 0),
  };
}
