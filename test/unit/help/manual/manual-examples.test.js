import { readdirSync, readFileSync } from 'node:fs';
import { lexer, walkTokens } from 'marked';
import { describe, expect, test } from 'vitest';
import { splitLines } from '@/lib/core/ex/lines';
import { ExChecker } from './check-ex.js';

/*
 * What counts as an example:
 * - Each line of a fenced `vim` block. It must be complete.
 * - Inline code that starts with a colon. It may lack arguments at its end, as `:scroll` does in a sentence.
 * - A synopsis is checked up to the word that has its first `{placeholder}`, `[optional part]` or `…`.
 * - In a key's action, `<Any>` stands for a letter, and `<Space>`, `<count>` and a final `<CR>` mean what they do there.
 * - The first column of a coming-from page's tables is the other program's language, and is not checked.
 */

/** Inline code that starts with a colon and is not meant to be valid Ex. */
const NOT_EX = new Set([
  // CSS
  ':hover',
  ':not(:hover)',
  // Words for the palette
  ':dark',
  ':copy url',
  // Commands of the example plugins
  ':cleanurl',
  ':cleanlink',
  ':later',
  ':readlater',
  ':note',
  // Vim's own, in the rc editor
  ':s',
  // Shown as mistakes
  ':execute @a',
]);

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file.replaceAll('\\', '/')}`),
];

/** The part of a synopsis before its placeholders, with the command's name in full. Other text stays as it is. */
function withoutPlaceholders(code) {
  const named = code.replace(/^:\[(count|range)\]/, ':').replace(/^(:[^\s[]+)(?:\[([a-z]+)\])?(?:\[!\])?/i, '$1$2');
  const placeholder = /\{[a-z]+\}|(?<=^:|\s)\[[-a-z]|…/i.exec(named);
  if (!placeholder) return named;
  // A flag goes together with the placeholder that is its value.
  return named.slice(0, placeholder.index).replace(/(\s+-\w+)?\s+\S*$|^:[^a-z]*$|^:[gv]\S*$/, '');
}

/** The part of a piece of inline code that is checked. */
function exPartOf(code) {
  const isRangeAlone = /^:([\d.,$%^+-]+|[gv]\w*\/[^/]*\/)$/.test(code);
  if (isRangeAlone) return `${code}tabs`;
  const isKeys = !/map |abbrev /.test(code);
  return withoutPlaceholders(
    isKeys
      ? code
          .replace(/<CR>$|<count>/g, '')
          .replace(/<Space>/g, ' ')
          .replace(/<Any>/g, 'h')
      : code,
  );
}

function problemsIn(markdown, { isComingFromPage = false } = {}) {
  const checker = new ExChecker();
  const foreign = new Set();
  const problems = [];
  const check = (example, text, options) => {
    const error = checker.errorIn(text, options);
    if (error) problems.push(`${example}  ${error}`);
  };
  walkTokens(lexer(markdown), (token) => {
    if (token.type === 'table' && isComingFromPage)
      for (const [firstCell] of token.rows) walkTokens(firstCell.tokens, (inner) => void foreign.add(inner));
    if (token.type === 'code' && token.lang === 'vim') for (const { text } of splitLines(token.text)) check(text, text);
    if (token.type === 'codespan' && token.text.startsWith(':') && !foreign.has(token) && !NOT_EX.has(token.text))
      check(token.text, exPartOf(token.text), { isMention: true });
  });
  return problems;
}

test.each(PAGES)('every example in %s is valid Ex', (page) => {
  const isComingFromPage = page.includes('/coming-from-');
  expect(problemsIn(readFileSync(page, 'utf8'), { isComingFromPage })).toEqual([]);
});

describe('the check of examples', () => {
  const fenced = (text) => `\`\`\`vim\n${text}\n\`\`\``;

  test.each([
    [':tabnxt', 'Unknown command "tabnxt"'],
    [':tabsort -reverse', '"-reverse" is not one of'],
    [':hint yonk', '"yonk" is not one of'],
    [':tabonly 3', 'does not understand "3"'],
    [':pwd!', 'takes no "!"'],
    [':set hintchar=abc', 'Unknown option "hintchar"'],
    [':set hintmode=words', '"words" is not one of'],
    [':set scrollstep=0', 'is not between'],
    [':pin | tabnxt', 'Unknown command "tabnxt"'],
    [':site example.com set noenabld', 'Unknown option'],
    [':site example.com reload', 'cannot be limited to a site'],
    [':silent! tabnxt', 'Unknown command "tabnxt"'],
    [':g/docs/tabnxt', 'Unknown command "tabnxt"'],
    [':autocmd PageLoad * tabnxt', 'Unknown command "tabnxt"'],
    [':command Next tabnxt <args>', 'Unknown command "tabnxt"'],
    [':execute "tab" . "nxt"', 'Unknown command "tabnxt"'],
    [':nnoremap s <Cmd>scroll dwn<CR>', '"dwn" is not one of'],
    [':nnoremap s :set hintmode=words<CR>', '"words" is not one of'],
  ])('finds the mistake in %s, inline and in a block', (line, message) => {
    for (const markdown of [
      `Type \`${line}\`.`,
      `- | A |\n  |---|\n  | \`${line.replace('|', '\\|')}\` |`,
      fenced(line),
    ])
      expect(problemsIn(markdown), markdown).toEqual([expect.stringContaining(message)]);
  });

  test('wants all arguments in a block, but not in a sentence', () => {
    expect(problemsIn('`:scroll`')).toEqual([]);
    expect(problemsIn(fenced('scroll'))).toEqual([expect.stringContaining('needs the argument')]);
  });

  test('checks a synopsis up to its placeholders', () => {
    expect(problemsIn('`:[count]tabn[ext] [number]` `:hint run {command}` `:set {option}=…`')).toEqual([]);
    expect(problemsIn('`:tabn[xt] [number]` `:hint rn {command}`')).toHaveLength(2);
  });

  test("skips only the other program's column of a coming-from page", () => {
    const table = '| Other | Vimana |\n|---|---|\n| `:theirs` | `:ours` |';
    expect(problemsIn(table, { isComingFromPage: true })).toEqual([expect.stringContaining('"ours"')]);
  });
});
