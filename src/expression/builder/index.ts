import type { Device } from '../client';
import { call, field, join, literal } from '../tree';
import { AddressValue, Condition, NumberValue, StringValue, treeOf, type Value } from './values';

export { AddressValue, Condition, NumberValue, StringValue, Value } from './values';

function text<Known extends string = string>(name: string, key?: string): StringValue<Known> {
  return new StringValue(field(name, key));
}

/** An address, and what is known of it. All but the version and the country need a `--geoip` database. */
export class ClientAddress extends AddressValue {
  readonly version: StringValue<'IPv4' | 'IPv6'>;
  /** `CN`, by ISO 3166-1. */
  readonly country: StringValue;
  /** `AS`, `EU` and so on. */
  readonly continent: StringValue;
  /** `CN-ZJ`, by ISO 3166-2. */
  readonly subdivision: StringValue;
  readonly isp: StringValue;
  readonly asn: NumberValue;

  constructor(name: 'ip.src' | 'ip.xff') {
    super(field(name));
    this.version = text(`${name}.version`);
    this.country = text(`${name}.country`);
    this.continent = text(`${name}.continent`);
    this.subdivision = text(`${name}.subdivision_1_iso_code`);
    this.isp = text(`${name}.isp`);
    this.asn = new NumberValue(field(`${name}.asnum`));
  }
}

const ip = new ClientAddress('ip.src');

/** The request as the client sent it, with its path normalised. */
export const request = {
  /** With no port. Compared without case. */
  host: text('http.host'),
  method: text<Uppercase<string>>('http.request.method'),
  version: text<'HTTP/1.0' | 'HTTP/1.1' | 'HTTP/2'>('http.request.version'),
  scheme: text<'http' | 'https'>('http.request.scheme'),
  ssl: new Condition(field('ssl')),
  /** Scheme, host, path and query. */
  fullUri: text('http.request.full_uri'),
  /** Path and query. */
  uri: text('http.request.uri'),
  path: text('http.request.uri.path'),
  /** Without its `?`. */
  query: text('http.request.uri.query'),
  /** `html` in `/a/index.html`. */
  extension: text('http.request.uri.path.extension'),
  /** `index` in `/a/index.html`. */
  fileName: text('http.request.uri.path.file_name'),
  /** `index.html` in `/a/index.html`. */
  fullFileName: text('http.request.uri.path.full_file_name'),
  /** Compared without case. */
  referer: text('http.referer'),
  userAgent: text('http.user_agent'),
  /** The connecting address, or the client behind trusted proxies. */
  ip,
  /** The first address of X-Forwarded-For, which a client can forge. */
  xff: new ClientAddress('ip.xff'),
  /** The same as `request.ip.country`. */
  country: ip.country,
  device: text<Device>('http.request.device'),
  /** The preferred tag of Accept-Language. Compared without case. */
  language: text('http.request.language'),
  /** 0 to 99, and steady for one client address. */
  bucket: new NumberValue(field('http.request.bucket')),
  /** Seconds since 1970. */
  timestamp: new NumberValue(field('http.request.timestamp.sec')),
  header: (name: string): StringValue => text('http.request.headers', name),
  cookie: (name: string): StringValue => text('http.request.cookies', name),
  /** A query parameter, not decoded. */
  arg: (name: string): StringValue => text('http.request.uri.args', name),
  nginxVar: (name: string): StringValue => text('nginx.var', name),
  /** Both minutes are included, and the range may cross midnight. `zone` is `+08:00` or `Asia/Shanghai`. */
  timeBetween: (from: string, to: string, zone: string = 'UTC'): Condition =>
    new Condition(call('time_between', literal(from), literal(to), literal(zone))),
} as const;

/** For response header rules only. */
export const response = {
  status: new NumberValue(field('http.response.code')),
  header: (name: string): StringValue => text('http.response.headers', name),
} as const;

/** True of no conditions. */
export function allOf(...conditions: Condition[]): Condition {
  return new Condition(join('and', conditions.map(treeOf)));
}

/** False of no conditions. */
export function anyOf(...conditions: Condition[]): Condition {
  return new Condition(join('or', conditions.map(treeOf)));
}

export function not(condition: Condition): Condition {
  return condition.not();
}

/** Missing if any part is. */
export function concat(...parts: (string | number | Value)[]): StringValue {
  return new StringValue(call('concat', ...parts.map(treeOf)));
}
