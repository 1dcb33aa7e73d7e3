import type { Address } from './address';

/** What a geolocation database knows of an address. */
export interface Location {
  readonly country?: string;
  readonly continent?: string;
  readonly subdivision?: string;
  readonly asn?: number;
  readonly isp?: string;
}

export interface HeaderFacts {
  /** Every line of a header as one string. The name is in lower case. */
  header(name: string): string | undefined;
  headerLines(name: string): readonly string[];
}

export interface ResponseFacts extends HeaderFacts {
  readonly status: number;
}

/** All that an expression can read of a request. Nothing in it is percent-decoded. */
export interface Facts extends HeaderFacts {
  readonly method: string;
  /** `HTTP/1.0`, `HTTP/1.1` or `HTTP/2`. */
  readonly version: string;
  readonly scheme: 'http' | 'https';
  /** Lower case, with no port and no final dot. */
  readonly host: string;
  /** The host, with its port unless that is the scheme's default. */
  readonly authority: string;
  /** Normalised. */
  readonly path: string;
  /** Without its `?`; empty if there is none. */
  readonly query: string;
  /** Path and query. */
  readonly uri: string;
  /** `html` in `/a/index.html`; empty if there is none. */
  readonly extension: string;
  /** `index` in `/a/index.html`. */
  readonly fileName: string;
  /** `index.html` in `/a/index.html`. */
  readonly fullFileName: string;
  /** The values of the cookies of one name, in order. */
  cookies(name: string): readonly string[];
  /** The values of the query parameters of one name, in order. `?k` has one, which is empty. */
  args(name: string): readonly string[];
  /** The connecting address, or the client behind trusted proxies. */
  readonly client: Address;
  /** The first address of X-Forwarded-For, or else the connecting one. */
  readonly forwarded: Address;
  locate(address: Address): Location;
  readonly remotePort: number;
  readonly serverPort: number;
  /** When the request arrived, in milliseconds since the epoch. */
  readonly time: number;
}
