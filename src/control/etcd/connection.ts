import { Etcd3, EtcdAuthenticationFailedError, EtcdPermissionDeniedError, type ICompare, type IRequestOp } from 'etcd3';
import { messageOf } from '../log';
import { StoreAway } from '../store/store';

export interface EtcdOptions {
  readonly urls: readonly string[];
  /** Every key of one fleet starts with it. */
  readonly prefix: string;
  /** In PEM. */
  readonly ca?: string;
  readonly certificate?: string;
  readonly key?: string;
  readonly username?: string;
  readonly password?: string;
}

/** From `from` up to, and without, `to`. */
export interface KeyRange {
  readonly from: string;
  readonly to: string;
}

export type Operation = { readonly put: string; readonly value: string | Buffer } | { readonly delete: KeyRange };

/** Holds if the key has this value or, with none, does not exist. */
export interface Condition {
  readonly key: string;
  readonly value: string | undefined;
}

const CALL_TIMEOUT_MS = 5000;

/** Numbers in keys have one width, so that etcd's order is theirs. */
export function numbered(folder: string, number: number): string {
  return `${folder}/${String(number).padStart(12, '0')}`;
}

export function within(folder: string): KeyRange {
  return { from: `${folder}/`, to: `${folder}0` };
}

function deadline(): { deadline: number } {
  return { deadline: Date.now() + CALL_TIMEOUT_MS };
}

function createClient({ urls, ca, certificate, key, username, password = '' }: EtcdOptions): Etcd3 {
  const pem = (text: string | undefined): Buffer | undefined => (text === undefined ? undefined : Buffer.from(text));
  return new Etcd3({
    hosts: urls.map((url) => url.replace(/\/+$/, '')),
    // With no root certificate, gRPC trusts Node's own.
    credentials:
      ca || certificate
        ? { rootCertificate: pem(ca) as Buffer, certChain: pem(certificate), privateKey: pem(key) }
        : undefined,
    auth: username === undefined ? undefined : { username, password },
    defaultCallOptions: ({ isStream }) => (isStream ? {} : deadline()),
    grpcOptions: { 'grpc.max_receive_message_length': -1, 'grpc.use_local_subchannel_pool': 1 },
  });
}

function remedyFor(error: unknown): string {
  if (error instanceof EtcdAuthenticationFailedError || /user name is empty/.test(messageOf(error))) {
    return 'Check --etcd-username and SELVEDGE_ETCD_PASSWORD.';
  }
  if (error instanceof EtcdPermissionDeniedError) return 'Let the user read and write every key under --etcd-prefix.';
  if (/space exceeded/.test(messageOf(error))) return 'Compact and defragment etcd, then disarm its alarm.';
  return 'Check that etcd is running, and --etcd with its TLS flags.';
}

/** The keys under a fleet's prefix. Every failure is a StoreAway; a write that fails may still have happened. */
export class Etcd {
  readonly location: string;
  readonly #options: EtcdOptions;
  readonly #prefix: string;
  #client: Etcd3;

  constructor(options: EtcdOptions) {
    this.location = `etcd at ${options.urls.join(', ')}`;
    this.#options = options;
    this.#prefix = `${options.prefix.replace(/\/+$/, '')}/`;
    this.#client = createClient(options);
  }

  async get(key: string): Promise<Buffer | undefined> {
    const { kvs } = await this.#call(({ kv }) => kv.range({ key: this.#key(key) }));
    return kvs[0]?.value;
  }

  /** The values, in the order of their keys. */
  async range(range: KeyRange): Promise<string[]> {
    const { kvs } = await this.#call(({ kv }) => kv.range(this.#range(range)));
    return kvs.map(({ value }) => value.toString());
  }

  async put(key: string, value: string | Buffer, lease?: string): Promise<void> {
    await this.#call(({ kv }) => kv.put({ key: this.#key(key), value: Buffer.from(value), lease }));
  }

  /** False if a condition did not hold. The client repeats a call that got no answer, so the first may have held. */
  async transact(conditions: readonly Condition[], operations: readonly Operation[]): Promise<boolean> {
    const compare = conditions.map(
      ({ key, value }): ICompare =>
        value === undefined
          ? { key: this.#key(key), result: 'Equal', target: 'Create', create_revision: 0 }
          : { key: this.#key(key), result: 'Equal', target: 'Value', value: Buffer.from(value) },
    );
    const success = operations.map(
      (operation): IRequestOp =>
        'put' in operation
          ? { request_put: { key: this.#key(operation.put), value: Buffer.from(operation.value) } }
          : { request_delete_range: this.#range(operation.delete) },
    );
    return (await this.#call(({ kv }) => kv.txn({ compare, success }))).succeeded;
  }

  async grantLease(seconds: number): Promise<string> {
    return (await this.#call(({ leaseClient }) => leaseClient.leaseGrant({ TTL: seconds }))).ID;
  }

  /** False if the lease has run out. */
  renewLease(lease: string): Promise<boolean> {
    return this.#call(async ({ leaseClient }) => {
      const stream = await leaseClient.leaseKeepAlive(deadline());
      return new Promise((resolve, reject) => {
        stream.on('data', ({ TTL }) => resolve(Number(TTL) > 0)).on('error', reject);
        stream.on('status', ({ details }) => setImmediate(reject, new Error(details)));
        stream.write({ ID: lease });
        stream.end();
      });
    });
  }

  async revokeLease(lease: string): Promise<void> {
    await this.#call(({ leaseClient }) => leaseClient.leaseRevoke({ ID: lease }));
  }

  /**
   * Says when to look again, not what has changed. It starts from the present, so compaction cannot break it, and
   * may end or fall silent at any time. Gives the function that ends it.
   */
  async watch(range: KeyRange, onChange: () => void, onEnd: () => void): Promise<() => void> {
    const stream = await this.#call(({ watchClient }) => watchClient.watch());
    const stop = (): void => {
      stream.end();
      stream.cancel();
    };
    stream.on('data', ({ canceled }) => (canceled ? stop() : onChange()));
    stream.on('error', onEnd).on('end', onEnd);
    stream.write({ create_request: this.#range(range) });
    return stop;
  }

  /** Forgets broken connections, their back-off and the auth token. */
  reconnect(): void {
    this.#client.close();
    this.#client = createClient(this.#options);
  }

  close(): void {
    this.#client.close();
  }

  #key(key: string): Buffer {
    return Buffer.from(this.#prefix + key);
  }

  #range({ from, to }: KeyRange): { key: Buffer; range_end: Buffer } {
    return { key: this.#key(from), range_end: this.#key(to) };
  }

  async #call<T>(work: (client: Etcd3) => Promise<T>): Promise<T> {
    try {
      return await work(this.#client);
    } catch (error) {
      const cause = messageOf(error).replace(/^\d+ [A-Z_]+: |\.? Resolution note:.*$/gs, '');
      throw new StoreAway(`Cannot use ${this.location} (${cause.replace(/\s+/g, ' ')}). ${remedyFor(error)}`);
    }
  }
}
