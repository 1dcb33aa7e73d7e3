import { type Address, addressSet, parseAddress } from '../../expression';
import type { Connection, RequestHead } from './message';

interface Sender {
  readonly address: Address;
  readonly trusted: boolean;
}

/** Some proxies write a port after the address. */
function parseHop(hop: string): Address | undefined {
  const text = hop.trim();
  return parseAddress(/^\[(.*)\](?::\d+)?$/.exec(text)?.[1] ?? /^([\d.]+):\d+$/.exec(text)?.[1] ?? text);
}

/** Tells who a request is from, given the proxies whose word is taken. */
export class Senders {
  private readonly proxies: { has(address: Address): boolean } | undefined;
  private readonly peers = new WeakMap<Connection, Sender>();

  constructor(trustedProxies: readonly string[]) {
    this.proxies = trustedProxies.length > 0 ? addressSet(trustedProxies) : undefined;
  }

  peer(connection: Connection): Sender {
    let peer = this.peers.get(connection);
    if (!peer) {
      // A socket that closed early has no address any more.
      const address = parseAddress(connection.remoteAddress.replace(/%.*/, '')) ?? (parseAddress('0.0.0.0') as Address);
      peer = { address, trusted: this.proxies?.has(address) ?? false };
      this.peers.set(connection, peer);
    }
    return peer;
  }

  isTrusted(connection: Connection): boolean {
    return this.proxies !== undefined && this.peer(connection).trusted;
  }

  /** Read from the right, X-Forwarded-For is true up to and including the first address that is no trusted proxy. */
  client({ connection, fields }: RequestHead): Address {
    let { address, trusted } = this.peer(connection);
    const hops = trusted ? (fields.get('x-forwarded-for')?.split(',') ?? []) : [];
    while (trusted) {
      const earlier = parseHop(hops.pop() ?? '');
      if (!earlier) break;
      address = earlier;
      trusted = this.proxies?.has(earlier) ?? false;
    }
    return address;
  }

  forwarded({ connection, fields }: RequestHead): Address {
    return parseHop(fields.get('x-forwarded-for')?.split(',', 1)[0] ?? '') ?? this.peer(connection).address;
  }

  scheme({ connection, fields }: RequestHead): 'http' | 'https' {
    const told = this.isTrusted(connection) ? fields.tokens('x-forwarded-proto').at(-1) : undefined;
    if (told === 'http' || told === 'https') return told;
    return connection.secure ? 'https' : 'http';
  }
}
