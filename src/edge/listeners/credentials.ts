import { createPrivateKey, X509Certificate } from 'node:crypto';
import { isIP, type Socket } from 'node:net';
import { createServer, type Server, type TLSSocket } from 'node:tls';
import type { Connection } from '../../engine/http/message';
import { HostTable } from '../../engine/matching/host-table';
import { type Config, resourcesOf } from '../../model/config';
import { hostPattern } from '../../model/host';
import { ConfigError, errorAt, type Problem } from '../../model/problem';
import type { Site } from '../../model/site';

type SiteTls = NonNullable<Site['tls']>;

function endsOf(socket: Socket): string {
  return `${socket.remoteAddress} ${socket.remotePort} ${socket.localAddress} ${socket.localPort}`;
}

/** A certificate and its key, ready to end TLS connections with. */
export class Credential {
  private readonly waiting = new Map<string, (socket: TLSSocket) => void>();
  private readonly http: Server;
  private opaque: Server | undefined = undefined;

  constructor(readonly tls: SiteTls) {
    this.http = this.server(['h2', 'http/1.1', 'http/1.0']);
  }

  private server(protocols?: string[]): Server {
    const options = { cert: this.tls.certificate, key: this.tls.key, ALPNProtocols: protocols };
    return createServer(options, (secured) => {
      // A failure is followed by `close`, which is where it is dealt with.
      secured.on('error', () => secured.destroy()).disableRenegotiation();
      const done = this.waiting.get(endsOf(secured));
      if (done) done(secured);
      else secured.destroy();
    }).on('tlsClientError', (_error, secured) => secured.destroy());
  }

  /** If the handshake fails, the socket closes and `done` is not called. */
  terminate(socket: Socket, carries: 'http' | 'tunnel', done: (secured: TLSSocket) => void): void {
    const ends = endsOf(socket);
    // A handshake cannot go on with one side closed.
    socket.allowHalfOpen = false;
    this.waiting.set(ends, done);
    socket.once('close', () => this.waiting.get(ends) === done && this.waiting.delete(ends));
    if (carries === 'tunnel') this.opaque ??= this.server();
    (carries === 'http' ? this.http : this.opaque)?.emit('connection', socket);
  }
}

export interface Credentials {
  readonly bySite: ReadonlyMap<string, Credential>;
  readonly byHost: HostTable<Credential>;
}

export const NO_CREDENTIALS: Credentials = { bySite: new Map(), byHost: new HostTable() };

/**
 * That of the Site that a Gateway names, or else of the name that the client asks for. A client that connects by address
 * has no name to ask for, and is given the first Site's unless one has that address among its hosts.
 */
export function credentialFor(
  { bySite, byHost }: Credentials,
  connection: Connection,
  site?: string,
): Credential | undefined {
  const { serverName, localAddress } = connection;
  const named = site === undefined ? undefined : bySite.get(site);
  if (serverName !== undefined && !isIP(serverName)) return named ?? byHost.match(serverName);
  return named ?? byHost.match(hostPattern(serverName ?? localAddress)) ?? bySite.values().next().value;
}

function load(site: string, tls: SiteTls): Credential | Problem {
  let field = 'certificate';
  let remedy = "Give the site's certificate first and then its chain, in PEM.";
  try {
    const certificate = new X509Certificate(tls.certificate);
    [field, remedy] = ['key', 'Give the key that the certificate was issued for, in PEM, not encrypted.'];
    if (!certificate.checkPrivateKey(createPrivateKey({ key: tls.key, passphrase: '' }))) {
      return errorAt(['sites', site, 'tls', field], { message: 'This key does not fit the certificate.', remedy });
    }
    [field, remedy] = ['certificate', 'Check its chain, and that its key is long enough for TLS.'];
    return new Credential(tls);
  } catch (error) {
    const { reason = 'it is damaged' } = error as { reason?: string };
    return errorAt(['sites', site, 'tls', field], { message: `This ${field} cannot be used: ${reason}.`, remedy });
  }
}

/** Throws a ConfigError for those that cannot be used. One that has not changed is kept, and its sessions with it. */
export function loadCredentials(config: Config, before: Credentials): Credentials {
  const bySite = new Map<string, Credential>();
  const byHost = new HostTable<Credential>();
  const problems: Problem[] = [];
  const known = new Map([...before.bySite.values()].map((credential) => [credential.tls.certificate, credential]));
  for (const [name, { tls, hosts }] of resourcesOf(config, 'sites')) {
    if (!tls) continue;
    const same = known.get(tls.certificate);
    const loaded = same?.tls.key === tls.key ? same : load(name, tls);
    if (loaded instanceof Credential) {
      known.set(tls.certificate, loaded);
      bySite.set(name, loaded);
      for (const host of hosts) byHost.set(hostPattern(host), loaded);
    } else {
      problems.push(loaded);
    }
  }
  if (problems.length > 0) throw new ConfigError(problems);
  return { bySite, byHost };
}
