import * as z from 'zod/mini';
import { activeMappings, commandLineOf } from '@/lib/core/config/mappings';
import { findBuiltin } from '@/lib/core/ex/registry';
import { printKeys } from '@/lib/core/keys/notation';
import { message } from '@/lib/core/messaging/message.background';
import { configFor } from '@/lib/core/rc/state.background';

/** The user's shortest Normal-mode mapping for each of the given commands, keyed by command name. */
export const keysOfCommands = message({
  name: 'start.keys',
  from: 'pages',
  input: z.array(z.string()),
  async handle(names, { tab }) {
    const keys: Record<string, string | undefined> = {};
    const mappings = activeMappings(await configFor(tab), tab.url ?? '').sort((a, b) => a.lhs.length - b.lhs.length);
    for (const { mode, lhs, mapping } of mappings) {
      const name = mode === 'n' && findBuiltin(commandLineOf(mapping)?.trim() ?? '')?.name;
      if (name && names.includes(name)) keys[name] ??= printKeys(lhs);
    }
    return keys;
  },
});
