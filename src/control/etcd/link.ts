import { isIP } from 'node:net';
import { checkServerIdentity } from 'node:tls';
import { Client, type ClientDuplexStream, credentials, Metadata, type ServiceError } from '@grpc/grpc-js';
import { LOG_IN, type Method } from './protocol';

export interface Credentials {
  /** In PEM. */
  readonly ca?: string;
  readonly certificate?: string;
  readonly key?: string;
  readonly username?: string;
  readonly password?: string;
}

const CALL_TIMEOUT_MS = 5000;

const CHANNEL = {
  'grpc.max_receive_message_length': -1,
  'grpc.use_local_subchannel_pool': 1,
  // Otherwise `http_proxy`, which is set for the sake of other programs, would carry the config and its keys.
  'grpc.enable_http_proxy': 0,
};

function dial(url: URL, { ca, certificate, key }: Credentials): Client {
  const isSecure = url.protocol === 'https:';
  const target = `${url.hostname}:${url.port || (isSecure ? 443 : 80)}`;
  if (!isSecure) return new Client(target, credentials.createInsecure(), CHANNEL);

  const host = url.hostname.replace(/^\[|\]$/g, '');
  const [roots, privateKey, chain] = [ca, key, certificate].map((pem) => (pem ? Buffer.from(pem) : null));
  const secure = credentials.createSsl(roots, privateKey, chain, {
    checkServerIdentity: (_, presented) => checkServerIdentity(host, presented),
  });
  // gRPC would send an address as the server name, which TLS forbids and newer releases of Node refuse.
  return new Client(target, secure, isIP(host) ? { ...CHANNEL, 'grpc.ssl_target_name_override': 'etcd' } : CHANNEL);
}

/** A connection to one member, with its login. */
export class Link {
  private readonly client: Client;
  private readonly metadata: Promise<Metadata>;
  private readonly streams = new Set<{ cancel(): void }>();

  constructor(url: URL, given: Credentials) {
    this.client = dial(url, given);
    this.metadata = this.logIn(given);
  }

  async call<Reply>(method: Method<Reply>, request: object): Promise<Reply> {
    return this.send(method, request, await this.metadata);
  }

  /** A member that has lost its leader ends the stream, rather than letting it fall silent. */
  async stream<Reply>({ path, encode, decode }: Method<Reply>): Promise<ClientDuplexStream<object, Reply>> {
    const needingLeader = (await this.metadata).clone();
    needingLeader.set('hasleader', 'true');
    const stream = this.client.makeBidiStreamRequest(path, encode, decode, needingLeader);
    this.streams.add(stream);
    return stream.on('status', () => this.streams.delete(stream));
  }

  /** gRPC lets the calls of a closed client run on, and a stream has no deadline to end it. */
  close(): void {
    for (const stream of this.streams) stream.cancel();
    this.client.close();
  }

  /** Nodes must have their password before etcd starts to ask for it, or turning that on would cut them off. */
  private async logIn({ username: name, password }: Credentials): Promise<Metadata> {
    const metadata = new Metadata();
    try {
      if (name) metadata.set('token', (await this.send(LOG_IN, { name, password }, metadata)).token);
    } catch (error) {
      if (!(error as ServiceError).details?.includes('authentication is not enabled')) throw error;
    }
    return metadata;
  }

  private send<Reply>({ path, encode, decode }: Method<Reply>, request: object, metadata: Metadata): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const options = { deadline: Date.now() + CALL_TIMEOUT_MS };
      this.client.makeUnaryRequest(path, encode, decode, request, metadata, options, (error, reply) =>
        error ? reject(error) : resolve(reply as Reply),
      );
    });
  }
}
