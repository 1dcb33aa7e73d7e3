import type { z } from 'zod';
import { object } from '../schema';

export const virtualService = object('VirtualService', {});

export type VirtualService = z.infer<typeof virtualService>;
