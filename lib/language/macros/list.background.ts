import type { Completion } from '@/lib/core/ex/completer';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { searchRows } from '@/lib/ui/picker/fuzzy';
import { pickerList } from '@/lib/ui/picker/lists';
import { deletionFromStore } from '@/lib/ui/picker/store-deletion.background';
import { macros } from './macros.background';

function toItem([name, keys]: [string, string]): Completion {
  const text = unprotectText(keys);
  return {
    value: name,
    description: text,
    row: {
      list: 'macros',
      id: name,
      line: `play ${name}`,
      verb: 'play',
      actions: ['delete'],
      text,
      editLine: `macro ${name}`,
    },
  };
}

export const macroList = pickerList({
  name: 'macros',
  async find(request) {
    const all = Object.entries(await macros.for(request.tab).read()).sort();
    return searchRows(all.map(toItem), request);
  },
  deletion: deletionFromStore(macros),
});
