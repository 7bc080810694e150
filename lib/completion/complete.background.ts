import * as z from 'zod/mini';
import { configFor } from '@/lib/config/state.background';
import { message } from '@/lib/messaging/message.background';
import { completeLine } from './complete-line';

export const complete = message({
  name: 'line.complete',
  from: 'overlay',
  input: z.string(),
  handle: async (line, { tab }) => completeLine(line, await configFor(tab), tab),
});
