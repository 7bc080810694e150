import * as z from 'zod/mini';
import { message } from '@/lib/core/messaging/message.background';
import { store } from '@/lib/core/storage/store.background';
import { strokesSchema } from './strokes.background';

/** The mapping that `.` repeats, when it was last used on another page. */
export const lastMapping = store({
  key: 'repeat',
  area: 'session',
  schema: z.nullable(
    z.object({ strokes: strokesSchema, count: z.optional(z.int()), register: z.optional(z.string()) }),
  ),
  initial: null,
});

export const rememberLastMapping = message({
  name: 'keys.remember',
  from: 'frames',
  // A page sends this message when it is left or loses the focus, as when the command line opens.
  input: z.object({ strokes: strokesSchema, count: z.optional(z.int()), register: z.optional(z.string()) }),
  handle: async (last, { tab }) => void (await lastMapping.for(tab).write(last)),
});

export const recallLastMapping = message({
  name: 'keys.recall',
  from: 'frames',
  input: z.null(),
  handle: (_, { tab }) => lastMapping.for(tab).read(),
});
