import { timingSafeEqual } from 'node:crypto';
import type { UrlSigning } from '../../model/rules/url-signing';
import { milliseconds } from '../../model/units';
import type { Steps } from '../../steps';
import { answer } from '../answer';
import type { GatedRequest, SiteGate } from '../hooks';
import { parametersOf, queryOf } from '../http/query';
import type { SiteScope } from '../matching/site-scope';
import type { EdgeRequest } from '../request';
import { type Scheme, schemeOf } from './signature';

const PREFIX = /^\/([\da-f]{8,32})\/([\da-f]{8,32})(?=\/)/i;

export interface Signing {
  /** Takes the prefix off if a rule of its type applies to what is left. */
  unwrap(request: EdgeRequest): GatedRequest;
  /** The request without its signature, or nothing if it needs one and has no good one. */
  verify(arrival: GatedRequest): EdgeRequest | undefined;
}

interface Verifier {
  readonly scheme: Scheme;
  readonly keys: readonly string[];
  readonly ttlMs: number;
}

function prepare(rule: UrlSigning): Verifier {
  const keys = rule.backupKey === undefined ? [rule.key] : [rule.key, rule.backupKey];
  return { scheme: schemeOf(rule), keys, ttlMs: milliseconds(rule.ttl ?? '30m') };
}

function verified({ request, prefix = [] }: GatedRequest, { scheme, keys, ttlMs }: Verifier): EdgeRequest | undefined {
  const { parameters } = scheme;
  const inPath = parameters.length === 0;
  const sent = parametersOf(request.query);
  const sentAs = (wanted: string): string =>
    sent.find(({ name }) => name === wanted)?.text.slice(wanted.length + 1) ?? '';
  const signature = scheme.read(inPath ? prefix : parameters.map(sentAs));
  // A timestamp that is no date has the time NaN, and is not current.
  const isCurrent = signature && Math.floor(request.time / 1000) * 1000 <= scheme.timeOf(signature.timestamp) + ttlMs;
  if (!isCurrent) return undefined;

  const query = queryOf(sent.filter(({ name }) => !parameters.includes(name)));
  const given = Buffer.from(signature.hash.toLowerCase());
  // Other signers hash the path as they spell it, which normalising may have changed.
  const isGenuine = [...new Set([request.path, request.target.rawPath])].some((path) =>
    keys.some((key) =>
      timingSafeEqual(given, Buffer.from(scheme.hash(key, { host: request.host, path, query }, signature))),
    ),
  );
  if (!isGenuine) return undefined;
  return inPath ? request : request.with({ search: query && `?${query}` });
}

export function* compileSigning(scope: SiteScope): Steps<Signing | undefined> {
  const rules = yield* scope.rules('urlSignings', prepare);
  if (rules.rules.length === 0) return undefined;
  const prefixed = yield* rules.where(({ action }) => action.scheme.parameters.length === 0);
  return {
    unwrap(request) {
      const [whole, ...prefix] = PREFIX.exec(request.path) ?? [];
      if (!whole) return { request };
      const path = request.path.slice(whole.length);
      const { rawPath } = request.target;
      const bare = request.with({ path, rawPath: rawPath.startsWith(whole) ? rawPath.slice(whole.length) : path });
      const isSigned = prefixed.candidates(bare).some((rule) => rule.action.scheme.read(prefix) && rule.test(bare));
      return isSigned ? { request: bare, prefix } : { request };
    },
    verify(arrival) {
      const rule = rules.first(arrival.request);
      return rule ? verified(arrival, rule.action) : arrival.request;
    },
  };
}

/** Refuses a request that needs a signature and has no good one. Any other goes on without its signature. */
export function signingGate({ verify }: Signing): SiteGate {
  return (arrival) => {
    arrival.onward = verify(arrival);
    return arrival.onward ? undefined : answer('bad-signature', 403, 'The signature is wrong or has expired.');
  };
}
