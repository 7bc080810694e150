import * as z from 'zod/mini';
import { message } from '@/lib/core/messaging/message.background';
import { store } from '@/lib/core/storage/store.background';
import { strokes } from './strokes.background';

/** The mapping that `.` repeats, when it was last used on another page. */
export const lastMapping = store({
  key: 'repeat',
  area: 'session',
  schema: z.nullable(z.object({ strokes, count: z.optional(z.int()), register: z.optional(z.string()) })),
  initial: null,
});

export const remember = message({
  name: 'keys.remember',
  from: 'frames',
  // The page sends it as the command line takes the focus.
  input: z.object({ strokes, count: z.optional(z.int()), register: z.optional(z.string()) }),
  handle: async (last, { tab }) => void (await lastMapping.for(tab).write(last)),
});

export const recall = message({
  name: 'keys.recall',
  from: 'frames',
  input: z.null(),
  handle: (_, { tab }) => lastMapping.for(tab).read(),
});
