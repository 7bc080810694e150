import { parser } from '@lezer/python';
import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';
import type { ScriptSource } from '../../script-source';

type Tree = ReturnType<typeof parser.parse>;
export type SyntaxNode = Tree['topNode'];

/**
 * The parser reports errors for a form feed, a `yield` without a value, a number such as `1.` and `with (a / b).open()`,
 * which are all valid. They are replaced by text of the same length, as are the no-break spaces of a text that was copied
 * from a web page. Values are read from the original text.
 */
function hideUnsupportedSyntax(text: string): string {
  return text
    .replace(/\f|\xa0|(?<=\d)\.(?=[\s,)\]}])/g, ' ')
    .replace(/\byield(?= *(\)|$))/gm, 'None ')
    .replace(/(?<=\bwith )\((?:[^()\n]|\([^()\n]*\))*\)(?=\.)/g, (value) => '_'.repeat(value.length));
}

function parseWhole(text: string): Tree {
  const parse = parser.startParse(text);
  for (;;) {
    const tree = parse.advance();
    if (tree) return tree;
    // Without this, a valid file with some 300 empty lines or comments gets a syntax error: the parser takes them for
    // one endless expression, and cuts it off.
    Object.assign(parse, { bigReductionCount: 0 });
  }
}

/** Parses the file and notes its comments, or fails with the line of the first syntax error. */
export function parsePython(source: ScriptSource): Tree {
  const { text } = source;
  const tree = parseWhole(`${hideUnsupportedSyntax(text)}\n`);
  tree.iterate({
    enter({ type, from, to }) {
      if (type.name === 'Comment') source.noteComment({ from, to }, text.slice(from, to).replace(/^#+/, ''));
      // The parser accepts a string that the end of its line cuts short.
      const isCutShort = type.name === 'String' && !/^[a-z]*(["']).*\1$/is.test(text.slice(from, to));
      if (!type.isError && !isCutShort) return;
      const line = source.lineAt(Math.min(from, text.trimEnd().length));
      fail('import.badScript', { line, cause: shortenForMessage(text.split('\n')[line - 1]?.trim() ?? '') });
    },
  });
  return tree;
}
