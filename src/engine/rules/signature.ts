import { createHash, createHmac } from 'node:crypto';
import type { UrlSigning } from '../../model/rules/url-signing';

/** A signature as a URL carries it. */
export interface Signature {
  readonly timestamp: string;
  readonly hash: string;
  /** Type A's `rand-uid`. */
  readonly extra?: string;
}

/** What is signed: the URL without its signature. */
export interface Signed {
  readonly host: string;
  readonly path: string;
  readonly query: string;
}

/** One way to sign. The edge's check and `signUrl` are both made from it. */
export interface Scheme {
  /** The query parameters that carry the signature, or none when it is a prefix of the path. */
  readonly parameters: readonly string[];
  /** From the parameters' values, or from the first two segments of the path. */
  read(parts: readonly string[]): Signature | undefined;
  write(signature: Signature): string[];
  timestampAt(milliseconds: number): string;
  timeOf(timestamp: string): number;
  hash(key: string, signed: Signed, signature: Omit<Signature, 'hash'>): string;
}

const MD5 = /^[\da-f]{32}$/i;
const CHINA_OFFSET = 8 * 3_600_000;

function md5(text: string): string {
  return createHash('md5').update(text).digest('hex');
}

const decimalSeconds: Pick<Scheme, 'timestampAt' | 'timeOf'> = {
  timestampAt: (time) => String(Math.floor(time / 1000)),
  timeOf: (timestamp) => Number(timestamp) * 1000,
};

const hmacSha256: Scheme = {
  ...decimalSeconds,
  parameters: ['signature'],
  read([text = '']) {
    const [, timestamp, hash] = /^(\d{1,12})-([\da-f]{64})$/i.exec(text) ?? [];
    return timestamp && hash ? { timestamp, hash } : undefined;
  },
  write: ({ timestamp, hash }) => [`${timestamp}-${hash}`],
  hash: (key, { host, path, query }, { timestamp }) =>
    createHmac('sha256', key).update([timestamp, host, path, query].join('\n')).digest('hex'),
};

const typeA: Scheme = {
  ...decimalSeconds,
  parameters: ['auth_key'],
  read([text = '']) {
    const [, timestamp, extra, hash] = /^(\d{1,12})-([^-]*-[^-]*)-([\da-f]{32})$/i.exec(text) ?? [];
    return timestamp && hash ? { timestamp, extra, hash } : undefined;
  },
  write: ({ timestamp, extra, hash }) => [`${timestamp}-${extra}-${hash}`],
  hash: (key, { path }, { timestamp, extra }) => md5(`${path}-${timestamp}-${extra}-${key}`),
};

const typeB: Scheme = {
  parameters: [],
  read: ([timestamp = '', hash = '']) =>
    /^\d{12}$/.test(timestamp) && MD5.test(hash) ? { timestamp, hash } : undefined,
  write: ({ timestamp, hash }) => [timestamp, hash],
  timestampAt: (time) => new Date(time + CHINA_OFFSET).toISOString().replace(/\D/g, '').slice(0, 12),
  timeOf: (timestamp) => Date.parse(timestamp.replace(/(....)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5+08:00')),
  hash: (key, { path }, { timestamp }) => md5(`${key}${timestamp}${path}`),
};

const typeC: Scheme = {
  parameters: [],
  // Exactly eight digits: the hash joins path and time with nothing between, so a ninth could be taken from the path.
  read: ([hash = '', timestamp = '']) =>
    /^[\da-f]{8}$/i.test(timestamp) && MD5.test(hash) ? { timestamp, hash } : undefined,
  write: ({ timestamp, hash }) => [hash, timestamp],
  timestampAt: (time) =>
    Math.floor(time / 1000)
      .toString(16)
      .toUpperCase()
      .padStart(8, '0'),
  timeOf: (timestamp) => Number.parseInt(timestamp, 16) * 1000,
  hash: (key, { path }, { timestamp }) => md5(`${key}${path}${timestamp}`),
};

export function schemeOf({ type, parameters }: Pick<UrlSigning, 'type' | 'parameters'>): Scheme {
  if (type === 'C' && parameters) return { ...typeC, parameters: [parameters.hash, parameters.timestamp] };
  return { 'hmac-sha256': hmacSha256, A: typeA, B: typeB, C: typeC }[type];
}
