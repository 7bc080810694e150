import * as z from 'zod/mini';
import { mappingsWithAliasesResolved } from '@/lib/core/config/key-aliases';
import { commandLineOf } from '@/lib/core/config/mappings';
import { findBuiltin } from '@/lib/core/ex/registry';
import { titleOfLine } from '@/lib/core/ex/titles';
import { printKeys } from '@/lib/core/keys/notation';
import { message } from '@/lib/core/messaging/message.background';
import { configFor } from '@/lib/core/rc/state.background';

const LISTED_COMMANDS = ['open', 'buffer', 'tabprevious', 'tabnext', 'undo', 'tabclose', 'cmdline', 'listkeys'];

/** The actions that the start page lists, each with its title and the user's shortest key, or else its Ex line. */
export const startPageKeys = message({
  name: 'start.keys',
  from: 'pages',
  input: z.null(),
  async handle(_, { tab }) {
    const config = await configFor(tab);
    const shortestFirst = mappingsWithAliasesResolved(config, tab.url ?? '')
      .filter(({ mode }) => mode === 'n')
      .map(({ lhs, mapping }) => ({ key: printKeys(lhs), command: findBuiltin(commandLineOf(mapping)?.trim() ?? '') }))
      .sort((a, b) => a.key.length - b.key.length);
    return LISTED_COMMANDS.map((name) => ({
      key: shortestFirst.find(({ command }) => command?.name === name)?.key ?? `:${name}`,
      title: titleOfLine(name, config)?.title ?? name,
    }));
  },
});
