import type { Destination } from '../../model/routing/destination';
import type { FlatRoute } from '../../model/routing/resolve/delegation';
import { type Retries, retryConditions } from '../../model/routing/retries';
import { milliseconds } from '../../model/units';
import { DEFAULT_POLICY, type RetryPolicy } from '../upstream';

export function retryPolicyOf(retries: Retries | undefined): RetryPolicy {
  const usual = DEFAULT_POLICY.retry;
  if (!retries) return usual;
  const conditions = retryConditions(retries.retryOn ?? '');
  return {
    attempts: retries.attempts ?? 0,
    on: conditions.length > 0 ? new Set(conditions) : usual.on,
    perTryTimeoutMs: milliseconds(retries.perTryTimeout),
    backoffMs: milliseconds(retries.backoff) ?? usual.backoffMs,
    otherEndpoint: retries.retryIgnorePreviousHosts ?? usual.otherEndpoint,
  };
}

/** From 0 to 1. `otherwise` is the percentage where there is no Percent at all; an empty one is 0. */
export function shareIn(percent: { value?: number } | undefined, otherwise: number): number {
  return (percent ? (percent.value ?? 0) : otherwise) / 100;
}

export function mirrorsOf(route: FlatRoute['route']): { destination: Destination; share: number }[] {
  const { mirror, mirrors = [], mirrorPercentage, mirrorPercent = 100 } = route;
  if (mirror) return [{ destination: mirror, share: shareIn(mirrorPercentage, mirrorPercent) }];
  return mirrors.map(({ destination, percentage }) => ({ destination, share: shareIn(percentage, 100) }));
}
