import { isIP } from 'node:net';
import { checkServerIdentity } from 'node:tls';
import { Client, type ClientDuplexStream, credentials, Metadata, type ServiceError, status } from '@grpc/grpc-js';
import { messageOf } from '../log';
import { StoreAway } from '../store/store';
import { LOG_IN, type Method } from './protocol';

export interface ClusterOptions {
  readonly urls: readonly string[];
  /** In PEM. */
  readonly ca?: string;
  readonly certificate?: string;
  readonly key?: string;
  readonly username?: string;
  readonly password?: string;
}

const CALL_TIMEOUT_MS = 5000;
const NO_ANSWER: readonly number[] = [status.UNAVAILABLE, status.DEADLINE_EXCEEDED, status.CANCELLED];
const STALE_TOKEN = /invalid auth token|revision of auth store is old/;

const REMEDIES: readonly (readonly [RegExp, string])[] = [
  [/authentication|user name is empty/, 'Check --etcd-username and SELVEDGE_ETCD_PASSWORD.'],
  [/permission denied/, 'Let the user read and write every key under --etcd-prefix.'],
  [/space exceeded/, 'Compact and defragment etcd, then disarm its alarm.'],
  [/certificate|SSL|TLS|PEM/, 'Check --etcd-ca, --etcd-cert and --etcd-key.'],
];

function dial(url: URL, { ca, certificate, key }: ClusterOptions): Client {
  const isSecure = url.protocol === 'https:';
  const target = `${url.hostname}:${url.port || (isSecure ? 443 : 80)}`;
  const options = { 'grpc.max_receive_message_length': -1, 'grpc.use_local_subchannel_pool': 1 };
  if (!isSecure) return new Client(target, credentials.createInsecure(), options);

  const host = url.hostname.replace(/^\[|\]$/g, '');
  const [roots, privateKey, chain] = [ca, key, certificate].map((pem) => (pem ? Buffer.from(pem) : null));
  const secure = credentials.createSsl(roots, privateKey, chain, {
    checkServerIdentity: (_, presented) => checkServerIdentity(host, presented),
  });
  // gRPC would send an address as the server name, which TLS forbids and newer releases of Node refuse.
  return new Client(target, secure, isIP(host) ? { ...options, 'grpc.ssl_target_name_override': 'etcd' } : options);
}

function callOnce<Reply>(client: Client, method: Method<Reply>, request: object, metadata: Metadata): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const options = { deadline: Date.now() + CALL_TIMEOUT_MS };
    client.makeUnaryRequest(method.path, method.encode, method.decode, request, metadata, options, (error, reply) =>
      error ? reject(error) : resolve(reply as Reply),
    );
  });
}

/** A connection to one member, with its login. */
interface Link {
  readonly client: Client;
  readonly metadata: Promise<Metadata>;
}

/** Calls one member of an etcd cluster for as long as it answers, and then the next. */
export class Cluster {
  readonly location: string;
  #link: Link | undefined;
  #member = 0;
  #closed = false;

  constructor(private readonly options: ClusterOptions) {
    this.location = `etcd at ${options.urls.join(', ')}`;
  }

  /** Every failure is a StoreAway. A call that got no answer may have had its effect, and may be repeated. */
  call<Reply>(method: Method<Reply>, request: object): Promise<Reply> {
    return this.#withLink((client, metadata) => callOnce(client, method, request, metadata));
  }

  /** A member that has lost its leader ends the stream, rather than letting it fall silent. */
  stream<Reply>({ path, encode, decode }: Method<Reply>): Promise<ClientDuplexStream<object, Reply>> {
    return this.#withLink(async (client, metadata) => {
      const needingLeader = metadata.clone();
      needingLeader.set('hasleader', 'true');
      return client.makeBidiStreamRequest(path, encode, decode, needingLeader);
    });
  }

  close(): void {
    this.#closed = true;
    this.#link?.client.close();
  }

  async #withLink<T>(work: (client: Client, metadata: Metadata) => Promise<T>): Promise<T> {
    let membersLeft = this.options.urls.length;
    let loginsLeft = 2;
    for (;;) {
      let link: Link | undefined;
      try {
        if (this.#closed) throw new Error('this node is stopping');
        this.#link ??= this.#connect();
        link = this.#link;
        return await work(link.client, await link.metadata);
      } catch (error) {
        const { code, details = messageOf(error) } = error as Partial<ServiceError>;
        const isSilent = code !== undefined && NO_ANSWER.includes(code);
        // Another call may have dropped the link under this one, which then says nothing about the member.
        if (link && link !== this.#link && code === undefined) continue;
        if (link && link === this.#link) this.#drop(link, isSilent);
        const mayRetry = isSilent ? --membersLeft > 0 : STALE_TOKEN.test(details) && --loginsLeft > 0;
        if (!mayRetry) throw this.#failure(details);
      }
    }
  }

  #connect(): Link {
    const { urls, username: name, password } = this.options;
    const client = dial(new URL(urls[this.#member] as string), this.options);
    const logIn = async (): Promise<Metadata> => {
      const metadata = new Metadata();
      if (name) metadata.set('token', (await callOnce(client, LOG_IN, { name, password }, metadata)).token);
      return metadata;
    };
    return { client, metadata: logIn() };
  }

  /** The next link starts with no back-off and a new login. */
  #drop({ client }: Link, moveOn: boolean): void {
    client.close();
    this.#link = undefined;
    if (moveOn) this.#member = (this.#member + 1) % this.options.urls.length;
  }

  #failure(details: string): StoreAway {
    const cause = details.replace(/^No connection .*?: (Error: )?|\.? Resolution note:.*$/gs, '').replace(/\s+/g, ' ');
    const remedy = REMEDIES.find(([pattern]) => pattern.test(cause))?.[1] ?? 'Check that it is running, and --etcd.';
    return new StoreAway(`Cannot use ${this.location} (${cause}). ${remedy}`);
  }
}
