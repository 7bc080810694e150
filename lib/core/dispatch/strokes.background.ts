import * as z from 'zod/mini';
import type { Stroke } from '@/lib/core/keys/types';

export const strokesSchema = z.array(
  z.custom<Stroke>(
    (stroke) => z.object({ key: z.string(), from: z.enum(['user', 'mapping', 'macro']) }).safeParse(stroke).success,
  ),
);
