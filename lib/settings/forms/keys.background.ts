import * as z from 'zod/mini';
import { mappings } from '@/lib/core/config/mappings';
import { message } from '@/lib/core/messaging/message.background';
import { currentRc } from '@/lib/core/rc/state.background';
import { checkAction } from './check-action';
import type { MappingFlags } from './key-lines';

export const checkKeyAction = message({
  name: 'keys.checkAction',
  from: 'pages',
  input: z.string(),
  handle: async (rightSide) => checkAction(rightSide, (await currentRc()).compiled.config),
});

/** Returns the flags of a mapping, so that a form can keep them when it gives the mapping other keys. */
export const readMappingFlags = message({
  name: 'keys.readFlags',
  from: 'pages',
  input: z.object({ mode: z.string(), keys: z.string() }),
  async handle({ mode, keys }): Promise<MappingFlags> {
    const { config } = (await currentRc()).compiled;
    const own = config.get(mappings, mode + keys);
    const { silent, nowait, description } = own ?? config.preset?.get(mappings, mode + keys) ?? {};
    return { silent, nowait, description };
  },
});
