import { table } from '@/lib/core/config/config';
import { fail } from '@/lib/core/i18n/errors';
import { clip } from '@/lib/core/text/clip';

/** What each group of `:highlight` styles, under Vim's or Vimperator's name. Its text is `command.highlight.<group>`. */
export const GROUPS = {
  Theme: ':root, body, .layer',
  CmdLine: '.panel.line, .layer .plain',
  CmdOutput: '.panel.listing',
  CompItem: '.panel [role=option]',
  CompSelected: '.panel [role=option][aria-selected=true]',
  CompDesc: '.panel .description',
  Filter: '.panel mark',
  ErrorMsg: '.panel.notice[data-level=error], .layer .plain.error',
  WarningMsg: '.panel.notice[data-level=warning]',
  InfoMsg: '.panel.notice[data-level=info]',
  KeyPanel: '.panel.suggestions, .panel.sheet',
  StatusLine: '.layer .status, .layer .counter',
  Hint: '.layer .hint',
  HintActive: '.layer .hint.active',
  HintTyped: '.layer .hint .typed',
  Search: '::highlight(vimana-match), .layer .match',
  CurSearch: '::highlight(vimana-current), .layer .current',
  Caret: '.layer .caret',
  Pointer: '.layer .pointer',
  Bell: '.layer .bell',
};

export type Group = keyof typeof GROUPS;

export interface Highlight {
  /** The user's declarations. */
  css: string;
  /** The same as a whole rule, so that frames need neither the groups nor a parser. */
  rule: string;
}

export const highlights = table<Highlight>('highlights', { inPage: true });

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;

/** Splits CSS at its semicolons. Whatever could end the rule, or swallow the rules after it, is refused. */
export function declarationsOf(css: string): string[] {
  const bad = (text: string): never => fail('highlight.badCss', { text: clip(text.trim()) });
  const masked = css.replace(STRING, (text) => '_'.repeat(text.length));
  if (/[{}"'\\]|\/\*/.test(masked)) bad(css);
  const parts: string[] = [];
  const awaited: string[] = [];
  let start = 0;
  for (const { 0: sign, index } of `${masked};`.matchAll(/[()[\];]/g)) {
    if (sign === '(' || sign === '[') awaited.push(sign === '(' ? ')' : ']');
    else if (sign !== ';' && awaited.pop() !== sign) bad(css);
    else if (sign === ';' && awaited.length === 0) {
      parts.push(css.slice(start, index).trim());
      start = index + 1;
    }
  }
  if (awaited.length > 0) bad(css);
  return parts.filter(Boolean).map((part) => (/^[\w-]+\s*:\s*\S/.test(part) ? part : bad(part)));
}

export function highlightOf(group: Group, declarations: string[]): Highlight {
  const forced = declarations.map((text) => `${text.replace(/!\s*important$/i, '').trimEnd()}!important`);
  return { css: declarations.join('; '), rule: `${GROUPS[group]}{${forced.join(';')}}` };
}
