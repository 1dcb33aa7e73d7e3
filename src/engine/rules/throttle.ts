import type { ThrottleRule } from '../../model/rules/throttle-rule';
import { bytes } from '../../model/units';

export interface Pace {
  readonly bytesPerSecond: number;
  /** How many bytes go at full speed first. */
  readonly afterBytes: number;
}

export function prepareThrottle({ rate, after = 0 }: ThrottleRule): Pace {
  return { bytesPerSecond: bytes(rate), afterBytes: bytes(after) };
}
