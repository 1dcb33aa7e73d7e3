import { type SignUrlOptions as Options, signUrlAt } from '../src/engine/rules/sign-url';

export interface SignUrlOptions extends Omit<Options, 'timestamp'> {
  /**
   * When the URL's life begins, as a Date or in seconds since the epoch. It is good until then plus the rule's `ttl`.
   * @default now
   */
  readonly timestamp?: Options['timestamp'];
}

/** Signs a URL so that a UrlSigning rule of the same type and key accepts it. A bare path will do for A, B and C. */
export function signUrl(url: string, options: SignUrlOptions): string {
  return signUrlAt(url, { ...options, timestamp: options.timestamp ?? new Date() });
}
