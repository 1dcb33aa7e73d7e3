import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { Server as TcpServer } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import type { ListenAddress } from '../../edge/edge';
import { ListeningSockets, listenerKey, type SocketsByKey } from '../../edge/listeners/listening-sockets';
import { addressOf, type BoundSocket } from '../../edge/wire/bound-socket';
import { UserError } from '../../model/problem';
import { urlOf } from '../address';
import { warnOfShortToken } from '../admin-token';
import { messageOf } from '../log';
import { type DispatchOptions, dispatch } from './dispatch';

/** In PEM. */
export interface KeyPair {
  readonly certificate: string;
  readonly key: string;
}

export interface AdminServer {
  readonly url: string;
  readonly port: number;
  readonly sockets: SocketsByKey;
  /** Until then, connections wait or go to another process that has the socket. */
  accept(): Promise<void>;
  /** Stops accepting at once, and lets the calls under way finish, for so long. */
  close(graceMs: number): Promise<void>;
}

const TIMEOUTS = { headersTimeout: 20_000, requestTimeout: 120_000, connectionsCheckingInterval: 5000 };

/** A connection that is open when the port closes may have a call on its way. */
const LAST_CALL_MS = 500;

function serverFor(tls: KeyPair | undefined, listener: RequestListener): Server {
  if (!tls) return createServer(TIMEOUTS, listener);
  try {
    return createTlsServer({ ...TIMEOUTS, cert: tls.certificate, key: tls.key, handshakeTimeout: 20_000 }, listener);
  } catch (error) {
    throw new UserError(
      `--admin-tls-cert and --admin-tls-key are not a certificate and its key (${messageOf(error)}). Give both in PEM, the key not encrypted.`,
    );
  }
}

/** Binds the admin port, or takes its socket out of `inherited`. */
export async function openAdminServer(
  address: ListenAddress,
  tls: KeyPair | undefined,
  options: DispatchOptions,
  inherited: SocketsByKey,
): Promise<AdminServer> {
  warnOfShortToken(options.token, options.log);
  const scheme = tls ? 'https' : 'http';
  const calls = new Set<Promise<unknown>>();
  let closed: Promise<void> | undefined;
  const server = serverFor(tls, (request, response) => {
    if (closed) response.setHeader('connection', 'close');
    const call: Promise<unknown> = new Promise((resolve) => response.on('close', resolve)).then(() =>
      calls.delete(call),
    );
    calls.add(call);
    dispatch(request, response, options).catch((error) => {
      options.log(`The admin API could not answer: ${messageOf(error)}`);
      response.destroy();
    });
  });
  const refuse = ({ code }: NodeJS.ErrnoException): never => {
    const remedy = code === 'EADDRINUSE' ? 'Stop what is using it, or choose another' : 'Choose another address';
    throw new UserError(`Cannot open the admin port ${urlOf(scheme, address)} (${code}). ${remedy} with --admin.`);
  };

  const key = listenerKey('admin', address);
  const listening = new ListeningSockets(1, new Map([...inherited].filter(([name]) => name === key)));
  inherited.delete(key);
  const [socket] = (await listening.open(key, address).catch(refuse)) as [BoundSocket];
  const { port } = addressOf(socket);

  async function accept(): Promise<void> {
    await once(server.listen(socket), 'listening').catch(refuse);
    server.on('error', (error) => options.log(`The admin port failed to take a connection: ${error.message}`));
  }

  async function close(graceMs: number): Promise<void> {
    // The `close` of node:http would cut idle connections at once.
    const empty = new Promise((resolve) => TcpServer.prototype.close.call(server, resolve));
    listening.close();
    await Promise.race([empty, delay(LAST_CALL_MS, undefined, { ref: false })]);
    const timer = setTimeout(() => server.closeAllConnections(), graceMs);
    await Promise.all(calls);
    clearTimeout(timer);
    server.close().closeAllConnections();
  }

  const url = urlOf(scheme, { host: address.host, port });
  return { url, port, sockets: listening.held, accept, close: (graceMs) => (closed ??= close(graceMs)) };
}
