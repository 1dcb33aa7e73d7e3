import type { z } from 'zod';
import { object } from '../schema';

export const service = object('Service', {});

export type Service = z.infer<typeof service>;
