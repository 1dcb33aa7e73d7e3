import type { LookupAddress } from 'node:dns';
import { isIP, type Socket } from 'node:net';
import { type ConnectionOptions, checkServerIdentity, connect as connectTls, createSecureContext } from 'node:tls';
import type { Endpoint, Upstream, UpstreamTls } from '../../engine/upstream';
import { formatAddress } from '../wire/address';
import { raceAddresses } from './address-race';
import type { SocketAddresses } from './call';
import type { Resolve } from './dns';
import { readBeforeWriteError } from './early-response';
import { Link } from './link';
import type { UpstreamSockets } from './open-sockets';

/** Opens a connection. `done` is called once and later, unless the caller has destroyed the link by then. */
export type Dial = (alpn: 'http/1.1' | 'h2' | undefined, done: (error?: Error) => void) => Link;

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
function reasonOf(errors: readonly Error[]): Error | undefined {
  return errors.find((each) => dialFailure(each) === 'overflow') ?? errors[0];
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

/** The upstream's `connectTimeout` covers the look-up of a name, every attempt to connect, and the TLS handshake. */
export function dialer(
  upstream: Upstream,
  endpoint: Endpoint,
  sockets: UpstreamSockets,
  lookup: () => Promise<readonly LookupAddress[]>,
): Dial {
  const { tls, connectTimeoutMs } = upstream;
  const family = isIP(endpoint.host);
  const race = { port: endpoint.port, timeoutMs: connectTimeoutMs, files: sockets };
  let secure: ConnectionOptions | undefined;

  return (alpn, done) => {
    secure ??= tls && tlsOptions(tls, endpoint);
    let isOpening = true;
    let failure: Error | undefined;
    let cancelStep: (() => void) | undefined;

    function abort(reason: Error | undefined): void {
      // A caller that destroys the link between a failure and its report is not told of it.
      if (isOpening || !reason) failure = reason;
      if (!isOpening) return;
      isOpening = false;
      clearTimeout(timer);
      cancelStep?.();
      process.nextTick(() => {
        if (failure) done(failure);
        link.closed();
      });
    }

    function succeed(socket: Socket): void {
      isOpening = false;
      clearTimeout(timer);
      if (alpn === 'http/1.1') readBeforeWriteError(socket);
      link.open(socket);
      done();
    }

    function handshake(tcp: Socket): void {
      cancelStep = () => tcp.destroy();
      // This runs from an event, where an exception would end the process.
      try {
        const secured = connectTls({ ...secure, socket: tcp, ALPNProtocols: alpn && [alpn] });
        cancelStep = () => secured.destroy();
        secured.on('error', abort).once('secureConnect', () => succeed(secured));
      } catch (error) {
        abort(error as Error);
      }
    }

    function connectTo(addresses: readonly LookupAddress[]): void {
      if (!isOpening) return;
      cancelStep = raceAddresses(addresses, race, (result) => {
        if (Array.isArray(result)) {
          abort(reasonOf(result));
          return;
        }
        result.setNoDelay(true).setKeepAlive(true, TCP_KEEP_ALIVE_MS);
        if (secure) handshake(result);
        else succeed(result);
      });
    }

    const link = new Link(abort);
    const timer = setTimeout(() => abort(new Error(`no connection in ${connectTimeoutMs} ms`)), connectTimeoutMs);
    sockets.makeRoom();
    sockets.add(link);
    if (family === 0) lookup().then(connectTo).catch(abort);
    else connectTo([{ address: endpoint.host, family }]);
    return link;
  };
}

export function addressesOf(socket: Socket): SocketAddresses {
  return {
    localAddress: formatAddress(socket.localAddress ?? '', socket.localPort ?? 0),
    remoteAddress: formatAddress(socket.remoteAddress ?? '', socket.remotePort ?? 0),
  };
}
