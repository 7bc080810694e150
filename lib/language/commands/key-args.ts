import type { Config } from '@/lib/core/config/config';
import { variables } from '@/lib/core/config/mappings';
import { type Arg, flag } from '@/lib/core/ex/args';
import { writtenCode } from '@/lib/core/ex/javascript';
import { reveal } from '@/lib/core/keys/literal';
import { parseKeys } from '@/lib/core/keys/notation';
import type { Step } from '@/lib/core/keys/types';

/** The left side of a mapping or an abbreviation. It ends at a space or a bar that no backslash escapes. */
export const leftSide: Arg<string> = {
  read(reader) {
    // A backslash that stands alone is that key, as in Vim.
    const [text = ''] = reader.take(/\\(?= [^ \\])|(?:\\[ |]|[^ \t|])+/y) ?? [];
    return text.replace(/\\([ |])/g, '$1');
  },
  swallows: 'quotes',
};

/** Makes the right side JavaScript, which runs to the end of the line. */
export const js = flag('-javascript', '-j');

/** The right side. As in Vim it ends at a bar, so one that belongs to it is `\|` or `<Bar>`, and has no comment. */
export const rightSide: Arg<string> = {
  read(reader, earlier) {
    if (earlier?.js) return writtenCode.read(reader);
    const text = reader.untilBar();
    return reader.next === '|' ? text.trimEnd() : text;
  },
  swallows: 'quotes',
};

/** Keys, with `<Leader>` as it is now. */
export function keysIn(config: Config, text: string): Step[] {
  return parseKeys(text, reveal(String(config.get(variables, 'mapleader') ?? '')) || '\\');
}
