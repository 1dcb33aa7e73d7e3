import type { Address } from './address';
import { utf8Bytes } from './bytes';
import { bucketOf, DEVICES, deviceOf, languageOf } from './client';
import type { Facts, Location, ResponseFacts } from './facts';
import type { Type } from './tree';

/** A string here is bytes, one to a character. */
export type Datum = string | number | boolean | Address;

export interface Field {
  readonly type: Type;
  /** Undefined is a missing value. */
  read(facts: Facts, response?: ResponseFacts): Datum | undefined;
  /** For a name that can repeat: each of its values. */
  each?(facts: Facts, response?: ResponseFacts): readonly string[];
  /** Set if it is compared without case: the case that its values come in. */
  readonly letters?: 'lower' | 'upper' | 'mixed';
  /** Part of a URL, in which a space is `%20`. */
  readonly encoded?: boolean;
  /** It reads as `""` when it is missing, except in `exists` and `coalesce` and as a whole computed value. */
  readonly emptyWhenMissing?: boolean;
  /** All the values that it can have. */
  readonly values?: readonly string[];
  /** Other spellings of its values. */
  readonly synonyms?: ReadonlyMap<string, string>;
  /** The request header that it comes from. */
  readonly header?: string;
  readonly location?: keyof Location;
  readonly ofResponse?: boolean;
}

function text(read: (facts: Facts) => string | undefined, traits?: Partial<Field>): Field {
  return { type: 'string', read, ...traits };
}

function urlPart(read: (facts: Facts) => string): Field {
  return text(read, { encoded: true });
}

/** Rules written for Cloudflare or nginx test for the absence of these as they would for an empty value. */
const EMPTY_WHEN_MISSING: readonly string[] = ['referer', 'cookie', 'user-agent', 'x-forwarded-for'];

function commonHeader(header: string, traits?: Partial<Field>): Field {
  return text((facts) => facts.header(header), {
    header,
    emptyWhenMissing: EMPTY_WHEN_MISSING.includes(header),
    ...traits,
  });
}

function addressFields(
  [name, ...aliases]: readonly [string, ...string[]],
  addressOf: (facts: Facts) => Address,
  header?: string,
): [string, Field][] {
  function place(location: Exclude<keyof Location, 'asn'>, letters: Field['letters']): Field {
    function read(facts: Facts): string | undefined {
      const value = facts.locate(addressOf(facts))[location];
      return value && utf8Bytes(value);
    }
    return text(read, { header, location, letters });
  }
  const places = Object.entries<Field>({
    country: place('country', 'upper'),
    continent: place('continent', 'upper'),
    subdivision_1_iso_code: place('subdivision', 'upper'),
    isp: place('isp', 'mixed'),
    asnum: { type: 'number', read: (facts) => facts.locate(addressOf(facts)).asn, header, location: 'asn' },
  });
  const version = text((facts) => (addressOf(facts).version === 4 ? 'IPv4' : 'IPv6'), {
    header,
    values: ['IPv4', 'IPv6'],
  });
  return [
    [name, { type: 'address', read: addressOf, header }],
    [`${name}.version`, version],
    ...[name, ...aliases].flatMap((prefix) => places.map(([part, of]): [string, Field] => [`${prefix}.${part}`, of])),
  ];
}

/** The fields that take no key. */
export const FIELDS: ReadonlyMap<string, Field> = new Map([
  ...Object.entries<Field>({
    'http.host': text((facts) => facts.host, { letters: 'lower' }),
    'http.referer': commonHeader('referer', { letters: 'mixed' }),
    'http.cookie': commonHeader('cookie'),
    'http.user_agent': commonHeader('user-agent'),
    'http.x_forwarded_for': commonHeader('x-forwarded-for'),
    'http.request.method': text((facts) => facts.method),
    'http.request.version': text((facts) => facts.version, { synonyms: new Map([['HTTP/2.0', 'HTTP/2']]) }),
    'http.request.scheme': text((facts) => facts.scheme, { letters: 'lower', values: ['http', 'https'] }),
    ssl: { type: 'boolean', read: (facts) => facts.scheme === 'https' },
    'http.request.full_uri': urlPart((facts) => `${facts.scheme}://${facts.authority}${facts.uri}`),
    'http.request.uri': urlPart((facts) => facts.uri),
    'http.request.uri.path': urlPart((facts) => facts.path),
    'http.request.uri.query': urlPart((facts) => facts.query),
    'http.request.uri.path.extension': urlPart((facts) => facts.extension),
    'http.request.uri.path.file_name': urlPart((facts) => facts.fileName),
    'http.request.uri.path.full_file_name': urlPart((facts) => facts.fullFileName),
    'http.request.device': text(deviceOf, { header: 'user-agent', letters: 'lower', values: DEVICES }),
    'http.request.language': text(languageOf, { header: 'accept-language', letters: 'mixed' }),
    'http.request.bucket': { type: 'number', read: (facts) => bucketOf(facts.client) },
    'http.request.timestamp.sec': { type: 'number', read: (facts) => Math.floor(facts.time / 1000) },
    'http.response.code': { type: 'number', read: (_, response) => response?.status, ofResponse: true },
  }),
  ...addressFields(['ip.src', 'ip.geoip'], (facts) => facts.client),
  ...addressFields(['ip.xff'], (facts) => facts.forwarded, 'x-forwarded-for'),
]);

function requestHeader(name: string): Field {
  const header = name.toLowerCase();
  return commonHeader(header, { each: (facts) => facts.headerLines(header) });
}

function responseHeader(name: string): Field {
  const header = name.toLowerCase();
  return {
    type: 'string',
    read: (_, response) => response?.header(header),
    each: (_, response) => response?.headerLines(header) ?? [],
    ofResponse: true,
  };
}

function cookie(name: string): Field {
  const bytes = utf8Bytes(name);
  return text((facts) => facts.cookies(bytes)[0], { each: (facts) => facts.cookies(bytes), header: 'cookie' });
}

function argument(name: string): Field {
  return text((facts) => facts.args(name)[0], { each: (facts) => facts.args(name), encoded: true });
}

export const NGINX_VARIABLES: ReadonlyMap<string, Field> = new Map(
  Object.entries({
    host: text((facts) => facts.host, { letters: 'lower' }),
    uri: urlPart((facts) => facts.path),
    request_uri: urlPart((facts) => facts.uri),
    args: urlPart((facts) => facts.query),
    scheme: text((facts) => facts.scheme),
    request_method: text((facts) => facts.method),
    remote_addr: text((facts) => facts.client.text),
    remote_port: text((facts) => String(facts.remotePort)),
    server_port: text((facts) => String(facts.serverPort)),
    server_protocol: text((facts) => (facts.version === 'HTTP/2' ? 'HTTP/2.0' : facts.version)),
  }),
);

function nginxVariable(name: string): Field | undefined {
  const [, family, rest = ''] = /^(arg|http|cookie)_(.+)$/.exec(name) ?? [];
  if (family === 'http') return requestHeader(rest.replaceAll('_', '-'));
  if (family === 'arg') return argument(rest);
  return family === 'cookie' ? cookie(rest) : NGINX_VARIABLES.get(name);
}

/** The fields that are read as `name["key"]`. */
export const KEYED_FIELDS: ReadonlyMap<string, (key: string) => Field | undefined> = new Map(
  Object.entries({
    'http.request.headers': requestHeader,
    'http.request.cookies': cookie,
    'http.request.uri.args': argument,
    'http.response.headers': responseHeader,
    'nginx.var': nginxVariable,
  }),
);

export function findField({ name, key }: { name: string; key?: string }): Field | undefined {
  return key === undefined ? FIELDS.get(name) : KEYED_FIELDS.get(name)?.(key);
}
