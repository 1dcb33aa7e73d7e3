import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import type { ListenAddress } from '../../edge/edge';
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

interface AdminServer {
  readonly url: string;
  readonly port: number;
  /** Lets the calls under way finish, for so long. */
  close(graceMs: number): Promise<void>;
}

const TIMEOUTS = { headersTimeout: 20_000, requestTimeout: 120_000, connectionsCheckingInterval: 5000 };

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

export async function openAdminServer(
  address: ListenAddress,
  tls: KeyPair | undefined,
  options: DispatchOptions,
): Promise<AdminServer> {
  warnOfShortToken(options.token, options.log);
  const scheme = tls ? 'https' : 'http';
  const calls = new Set<Promise<unknown>>();
  const server = serverFor(tls, (request, response) => {
    const call: Promise<unknown> = new Promise((resolve) => response.on('close', resolve)).then(() =>
      calls.delete(call),
    );
    calls.add(call);
    dispatch(request, response, options).catch((error) => {
      options.log(`The admin API could not answer: ${messageOf(error)}`);
      response.destroy();
    });
  });
  await once(server.listen({ ...address, exclusive: true }), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    const remedy = code === 'EADDRINUSE' ? 'Stop what is using it, or choose another' : 'Choose another address';
    throw new UserError(`Cannot open the admin port ${urlOf(scheme, address)} (${code}). ${remedy} with --admin.`);
  });
  server.on('error', (error) => options.log(`The admin port failed to take a connection: ${error.message}`));
  const { port } = server.address() as AddressInfo;

  async function close(graceMs: number): Promise<void> {
    server.close();
    const timer = setTimeout(() => server.closeAllConnections(), graceMs);
    await Promise.all(calls);
    clearTimeout(timer);
    server.closeAllConnections();
  }

  return { url: urlOf(scheme, { host: address.host, port }), port, close };
}
