import type { z } from 'zod';
import { size } from '../scalars';
import { checked, object, optional, required } from '../schema';
import { parseSize } from '../units';
import { rule } from './rule';

const rate = checked(size, (value) =>
  parseSize(value) === 0 ? { message: 'At this rate nothing is sent.', remedy: 'Use a rate above 0.' } : undefined,
);

export const throttleRule = object('ThrottleRule', {
  ...rule,
  rate: required(rate, 'How much of one response is sent in a second.'),
  after: optional(size, 'How much is sent at full speed first.', '0'),
});

export type ThrottleRule = z.infer<typeof throttleRule>;
