import type { z } from 'zod';
import { origin } from '../origin';
import { object, required } from '../schema';
import { rule } from './rule';

export const originRule = object('OriginRule', {
  ...rule,
  origin: required(origin, "Where matching requests go, in place of the site's origin."),
});

export type OriginRule = z.infer<typeof originRule>;
