import { z } from 'zod';
import type { Fault } from '../problem';
import { timeout } from '../scalars';
import { checked, object, optional } from '../schema';

const CONDITIONS = [
  '5xx',
  'gateway-error',
  'reset',
  'reset-before-request',
  'connect-failure',
  'retriable-4xx',
  'refused-stream',
  'cancelled',
  'deadline-exceeded',
  'internal',
  'resource-exhausted',
  'unavailable',
];

/** Istio takes these too. The first is implied by a status number, and the others name what never happens here. */
const IMPLIED = ['retriable-status-codes', 'retriable-headers', 'envoy-ratelimited', 'http3-post-connect-failure'];

export function retryConditions(retryOn: string): string[] {
  return retryOn
    .split(',')
    .map((condition) => condition.trim())
    .filter((condition) => condition !== '');
}

function retryOnFault(retryOn: string): Fault | undefined {
  const unknown = retryConditions(retryOn).find(
    (condition) => !CONDITIONS.includes(condition) && !IMPLIED.includes(condition) && !/^[1-5]\d\d$/.test(condition),
  );
  return unknown === undefined
    ? undefined
    : { message: `'${unknown}' is not a retry condition.`, remedy: `Use status numbers or ${CONDITIONS.join(', ')}.` };
}

export const retries = checked(
  object('HttpRetry', {
    attempts: optional(z.int().min(0), 'How many tries may follow the first.', '0, which turns retries off'),
    perTryTimeout: optional(timeout, 'How long each try may take to begin its answer.', 'no limit'),
    retryOn: optional(
      checked(z.string(), retryOnFault),
      'What is retried: conditions and status numbers, separated by commas.',
      'connect-failure,refused-stream,unavailable,cancelled',
    ),
    backoff: optional(timeout, 'The base of the jittered, growing pause between tries.', '25ms'),
    retryIgnorePreviousHosts: optional(z.boolean(), 'Whether a retry prefers an endpoint not yet tried.', 'true'),
    retryRemoteLocalities: optional(
      z.boolean(),
      "Whether a retry may leave the locality. A Service's endpoints are all in one.",
      'false',
    ),
  }),
  ({ attempts, perTryTimeout, retryOn, retryRemoteLocalities }) =>
    !attempts && (perTryTimeout !== undefined || retryOn || retryRemoteLocalities !== undefined)
      ? { message: 'Retries are configured, but turned off.', remedy: 'Set attempts to 1 or more, or remove the rest.' }
      : undefined,
);

export type Retries = z.infer<typeof retries>;
