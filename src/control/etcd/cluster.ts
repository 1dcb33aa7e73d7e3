import { type ClientDuplexStream, type ServiceError, status } from '@grpc/grpc-js';
import { messageOf } from '../log';
import { StoreAway } from '../store/store';
import { type Credentials, Link } from './link';
import type { Method } from './protocol';

export interface ClusterOptions extends Credentials {
  readonly urls: readonly string[];
}

/** etcd is past its quota. It refuses all that would add to it, and still answers reads. */
export class OutOfSpace extends StoreAway {}

const NO_ANSWER: readonly number[] = [status.UNAVAILABLE, status.DEADLINE_EXCEEDED, status.CANCELLED];

/** Refusals by a sound member, which a second try with a new login gets past. etcd tells them apart by text alone. */
const PASSING = /leader changed|invalid auth token|user name is empty|revision (of auth store|in header) is old/;
const NO_SPACE = /space exceeded/;

const REMEDIES: readonly (readonly [RegExp, string])[] = [
  [/authentication failed|user name is empty/, 'Check --etcd-username and SELVEDGE_ETCD_PASSWORD.'],
  [/permission denied/, 'Let the user read and write every key under --etcd-prefix.'],
  [NO_SPACE, 'Compact and defragment etcd, then disarm its alarm.'],
  [/request is too large|larger than max/, "Leave etcd's --max-request-bytes at its default, or raise it."],
  [/certificate|SSL|TLS|PEM/, 'Check --etcd-ca, --etcd-cert and --etcd-key.'],
];

/** Calls one member of an etcd cluster for as long as it answers, and then the next. */
export class Cluster {
  readonly location: string;
  private link: Link | undefined;
  private member = 0;
  private closed = false;

  constructor(private readonly options: ClusterOptions) {
    this.location = `etcd at ${options.urls.join(', ')}`;
  }

  /** Every failure is a StoreAway. A call that got no answer may have had its effect, and may be repeated. */
  call<Reply>(method: Method<Reply>, request: object): Promise<Reply> {
    return this.withLink((link) => link.call(method, request));
  }

  /** It ends when any call fails. */
  stream<Reply>(method: Method<Reply>): Promise<ClientDuplexStream<object, Reply>> {
    return this.withLink((link) => link.stream(method));
  }

  close(): void {
    this.closed = true;
    this.link?.close();
  }

  private async withLink<T>(work: (link: Link) => Promise<T>): Promise<T> {
    const { urls } = this.options;
    let membersLeft = urls.length;
    let triesLeft = 3;
    for (;;) {
      let link: Link | undefined;
      try {
        if (this.closed) throw new Error('this node is stopping');
        this.link ??= new Link(new URL(urls[this.member] as string), this.options);
        link = this.link;
        return await work(link);
      } catch (error) {
        const { code, details = messageOf(error) } = error as Partial<ServiceError>;
        const isPassing = PASSING.test(details);
        const isSilent = !isPassing && code !== undefined && NO_ANSWER.includes(code);
        // Another call may have dropped the link under this one, which then says nothing about the member.
        if (link && link !== this.link && (code === undefined || details.startsWith('Channel closed'))) continue;
        if (link && link === this.link) this.drop(link, isSilent);
        if (!(isSilent ? --membersLeft > 0 : isPassing && --triesLeft > 0)) throw this.failure(details);
      }
    }
  }

  /** The next link starts with no back-off and a new login. */
  private drop(link: Link, moveOn: boolean): void {
    link.close();
    this.link = undefined;
    if (moveOn) this.member = (this.member + 1) % this.options.urls.length;
  }

  private failure(details: string): StoreAway {
    const cause = details.replace(/^No connection .*?: (Error: )?|\.? Resolution note:.*$/gs, '').replace(/\s+/g, ' ');
    const remedy = REMEDIES.find(([pattern]) => pattern.test(cause))?.[1] ?? 'Check that it is running, and --etcd.';
    const message = `Cannot use ${this.location} (${cause}). ${remedy}`;
    return NO_SPACE.test(cause) ? new OutOfSpace(message) : new StoreAway(message);
  }
}
