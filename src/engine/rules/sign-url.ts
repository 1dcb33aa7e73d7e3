import { UserError } from '../../model/problem';
import type { UrlSigning } from '../../model/rules/url-signing';
import { normalizePath } from '../path';
import { parametersOf, queryOf } from '../query';
import { schemeOf } from './signature';

export interface SignUrlOptions extends Pick<UrlSigning, 'type' | 'key' | 'parameters'> {
  /** When the URL's life begins, as a Date or in seconds since the epoch. It is good until then plus the rule's `ttl`. */
  readonly timestamp: Date | number;
  /** Type A's random part, without hyphens. @default '0' */
  readonly rand?: string;
  /** Type A's user id, without hyphens. @default '0' */
  readonly uid?: string;
}

/** Signs a URL so that a UrlSigning rule of the same type and key accepts it. A bare path will do for A, B and C. */
export function signUrlAt(written: string, options: SignUrlOptions): string {
  const { type, key, rand = '0', uid = '0' } = options;
  const isBare = written.startsWith('/') && type !== 'hmac-sha256';
  const whole = isBare ? `http://localhost${written}` : written;
  const url = URL.canParse(whole) ? new URL(whole) : undefined;
  const path = url && normalizePath(url.pathname);
  if (!url || !path) throw new UserError(`Cannot sign ${JSON.stringify(written)}. Give a whole URL, with its host.`);
  if (!/^\w+ \w+$/.test(`${rand} ${uid}`))
    throw new UserError('Cannot sign: write rand and uid in letters and digits.');

  const scheme = schemeOf(options);
  const query = queryOf(parametersOf(url.search.slice(1)).filter(({ name }) => !scheme.parameters.includes(name)));
  const time = typeof options.timestamp === 'number' ? options.timestamp * 1000 : options.timestamp.getTime();
  const unsigned = { timestamp: scheme.timestampAt(time), extra: `${rand}-${uid}` };
  const hash = scheme.hash(key, { host: url.hostname.replace(/\.$/, ''), path, query }, unsigned);
  const parts = scheme.write({ ...unsigned, hash });

  const prefix = scheme.parameters.length === 0 ? `/${parts.join('/')}` : '';
  const signed = [query, ...scheme.parameters.map((name, index) => `${name}=${parts[index]}`)]
    .filter(Boolean)
    .join('&');
  return `${isBare ? '' : url.origin}${prefix}${path}${signed && `?${signed}`}${url.hash}`;
}
