import { z } from 'zod';
import { LIMITS } from '../limits';
import { durationBetween, headerValue, patterned } from '../scalars';
import { checked, object, optional } from '../schema';
import { parseDuration } from '../units';
import { type StringMatch, stringMatch } from './match';
import { compileStringMatch } from './string-match';

const allowedOrigin = checked(stringMatch, ({ exact, prefix, regex }) =>
  (exact ?? prefix ?? regex)
    ? undefined
    : { message: 'This matches no origin.', remedy: "Set exact, prefix or regex; { exact: '*' } allows every origin." },
);

const method = patterned(/^(GET|HEAD|POST|PUT|PATCH|DELETE|CONNECT|OPTIONS|TRACE|\*)$/, {
  message: 'This is not a method.',
  remedy: "Use GET, HEAD, POST, PUT, PATCH, DELETE, CONNECT, OPTIONS, TRACE or '*', one to an entry.",
});

const maxAge = checked(durationBetween(1, LIMITS.ttlMilliseconds), (value) =>
  Math.round(parseDuration(value) ?? 0) % 1000 === 0
    ? undefined
    : { message: 'Access-Control-Max-Age counts whole seconds.', remedy: 'Round it to a second.' },
);

const headerNames = z.array(headerValue.min(1));

export const corsPolicy = object('CorsPolicy', {
  allowOrigins: optional(
    z.array(allowedOrigin),
    'The origins that may read responses. A matcher that accepts the text `*` allows all.',
    '`allowOrigin` is used',
  ),
  allowOrigin: optional(z.array(z.string().min(1)), 'The older form of `allowOrigins`: exact origins.', 'none'),
  allowMethods: optional(z.array(method), 'For Access-Control-Allow-Methods.', 'the header is not sent'),
  allowHeaders: optional(headerNames, 'For Access-Control-Allow-Headers.', 'the header is not sent'),
  exposeHeaders: optional(headerNames, 'For Access-Control-Expose-Headers.', 'the header is not sent'),
  maxAge: optional(maxAge, 'How long a browser may remember a preflight.', "the browser's default"),
  allowCredentials: optional(z.boolean(), 'Whether requests may carry cookies and Authorization.', 'false'),
  unmatchedPreflights: optional(
    z.enum(['UNSPECIFIED', 'FORWARD', 'IGNORE']),
    '`IGNORE` answers the preflights of other origins at the edge, granting nothing.',
    'FORWARD',
  ),
});

export type CorsPolicy = z.infer<typeof corsPolicy>;

export function allowedOriginsOf({ allowOrigins, allowOrigin = [] }: CorsPolicy): readonly StringMatch[] {
  return allowOrigins?.length ? allowOrigins : allowOrigin.map((exact) => ({ exact }));
}

/** Envoy's rule: a matcher that accepts the text `*`. */
export function allowsEveryOrigin(policy: CorsPolicy): boolean {
  return allowedOriginsOf(policy).some((match) => compileStringMatch(match)('*'));
}
