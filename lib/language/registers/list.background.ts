import * as z from 'zod/mini';
import { hasPermission } from '@/lib/core/dispatch/permissions';
import { readRegister, writeRegister } from '@/lib/core/dispatch/registers.background';
import type { Completion } from '@/lib/core/ex/completer';
import { unprotectText } from '@/lib/core/keys/protected-text';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { searchRows } from '@/lib/ui/picker/fuzzy';
import { pickerList } from '@/lib/ui/picker/lists';

const LISTING_ORDER = [...'"abcdefghijklmnopqrstuvwxyz+:/%'];

/** The name and the text of each of these registers that is not empty. */
export async function readFilledRegisters(tab: Tab, names = LISTING_ORDER): Promise<[string, string][]> {
  // Listing the registers is no reason to ask for the clipboard.
  const readable = (await hasPermission('clipboardRead')) ? names : names.filter((name) => name !== '+');
  const all = await Promise.all(
    readable.map(async (name): Promise<[string, string]> => [name, await readRegister(name, tab).catch(() => '')]),
  );
  return all.filter(([, content]) => content);
}

function toItem([name, content]: [string, string]): Completion {
  const text = unprotectText(content);
  return {
    value: name,
    label: `"${name}`,
    description: text.slice(0, 300).replace(/\s+/g, ' '),
    row: {
      list: 'registers',
      id: name,
      line: `let @+ = @${name}`,
      verb: 'copy',
      actions: /[a-z]/.test(name) ? ['delete'] : [],
      text,
    },
  };
}

export const registerList = pickerList({
  name: 'registers',
  find: async (request) => searchRows((await readFilledRegisters(request.tab)).map(toItem), request),
  deletion: {
    async run(names, tab) {
      const deleted = await readFilledRegisters(tab, names);
      for (const name of names) await writeRegister(name, '', tab);
      return Object.fromEntries(deleted);
    },
    undo: {
      schema: z.record(z.string(), z.string()),
      async run(deleted, tab) {
        for (const [name, text] of Object.entries(deleted))
          if (!(await readRegister(name, tab))) await writeRegister(name, text, tab);
      },
    },
  },
});
