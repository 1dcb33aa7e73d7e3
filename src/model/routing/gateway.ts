import type { z } from 'zod';
import { object } from '../schema';

export const gateway = object('Gateway', {});

export type Gateway = z.infer<typeof gateway>;
