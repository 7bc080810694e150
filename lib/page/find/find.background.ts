import * as z from 'zod/mini';
import { readRegister, writeRegister } from '@/lib/core/dispatch/registers.background';
import { message } from '@/lib/core/messaging/message.background';
import { store } from '@/lib/core/storage/store.background';

const wentBackward = store({ key: 'find.backward', area: 'session', schema: z.boolean(), initial: false });

export const saveLastSearch = message({
  name: 'find.remember',
  from: 'frames',
  input: z.object({ pattern: z.string(), backward: z.boolean() }),
  async handle({ pattern, backward }, { tab }) {
    await Promise.all([writeRegister('/', pattern, tab), wentBackward.for(tab).write(backward)]);
  },
});

export const lastSearch = message({
  name: 'find.last',
  from: 'frames',
  input: z.null(),
  handle: async (_, { tab }) => ({
    pattern: await readRegister('/', tab),
    backward: await wentBackward.for(tab).read(),
  }),
});
