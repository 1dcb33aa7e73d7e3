import { type Duration, milliseconds } from '../../model/units';

const GO_DURATION = /^((\d+(\.\d+)?|\.\d+)(h|m|s|ms|us|µs|ns))+$/;

/** Go has no days and no bare numbers. What it can read keeps its spelling. */
export function goDuration(duration: Duration): string {
  if (typeof duration === 'string' && GO_DURATION.test(duration)) return duration;
  return `${Number((milliseconds(duration) / 1000).toFixed(9))}s`;
}
