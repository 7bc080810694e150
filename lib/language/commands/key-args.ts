import type { Config } from '@/lib/core/config/config';
import { variables } from '@/lib/core/config/mappings';
import { type Arg, flag } from '@/lib/core/ex/args';
import { javascriptArg } from '@/lib/core/ex/javascript';
import { parseKeys } from '@/lib/core/keys/notation';
import { unprotectText } from '@/lib/core/keys/protected-text';
import type { MappingStep } from '@/lib/core/keys/types';

/** The left side of a mapping or an abbreviation. It ends at a space or a bar that no backslash escapes. */
export const leftSideArg: Arg<string> = {
  read(reader) {
    // As in Vim, a backslash on its own means the backslash key.
    const [text = ''] = reader.take(/\\(?= [^ \\])|(?:\\[ |]|[^ \t|])+/y) ?? [];
    return text.replace(/\\([ |])/g, '$1');
  },
  swallows: 'quotes',
};

/** The flag that makes the right side JavaScript. The code extends to the end of the line. */
export const javascriptFlag = flag('-javascript', '-j');

/**
 * The right side of a mapping or an abbreviation. As in Vim, it ends at a bar and cannot be followed by a comment. A
 * literal bar is written `\|` or `<Bar>`.
 */
export const rightSideArg: Arg<string> = {
  read(reader, earlier) {
    if (earlier?.js) return javascriptArg.read(reader);
    const text = reader.untilBar();
    return reader.next === '|' ? text.trimEnd() : text;
  },
  swallows: 'quotes',
};

/** Parses key notation, replacing `<Leader>` with the current value of `mapleader`. */
export function keysIn(config: Config, text: string): MappingStep[] {
  return parseKeys(text, unprotectText(String(config.get(variables, 'mapleader') ?? '')) || '\\');
}
