import type { ThrottleRule } from '../../model/rules/throttle-rule';
import { bytes } from '../../model/units';
import type { Steps } from '../../steps';
import type { ResponseFilter } from '../hooks';
import type { SiteScope } from '../matching/site-scope';

export interface Pace {
  readonly kind: 'throttle';
  readonly bytesPerSecond: number;
  /** How many bytes go at full speed first. */
  readonly afterBytes: number;
}

function prepareThrottle({ rate, after = 0 }: ThrottleRule): Pace {
  return { kind: 'throttle', bytesPerSecond: bytes(rate), afterBytes: bytes(after) };
}

export function* throttleFilter(scope: SiteScope): Steps<ResponseFilter<Pace> | undefined> {
  const rules = yield* scope.rules('throttleRules', prepareThrottle);
  return rules.rules.length === 0 ? undefined : (_status, _fields, request) => rules.first(request)?.action;
}
