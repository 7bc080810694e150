import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import type { Wxt } from 'wxt';
import { slug } from '../lib/core/text/slug';
import { EXAMPLES_FILE } from '../lib/help/manual/examples';
import { MANUAL_FILE, type ManualPage, type Markup, type Passage, plainTextOf } from '../lib/help/manual/manual';
import { readExamples } from './examples';

/** The folders of docs/ whose pages are in the help. A page's name must be unique among them, as it is its help topic. */
const USER_FOLDERS = ['guide', 'reference', 'moving-over'];
/** The generated pages. The help shows its own lists instead, which include the user's keys and commands. */
export const REFERENCE_PAGE_TAGS: Record<string, string> = {
  commands: 'ex-cmd-index',
  options: 'option-list',
  keys: 'index',
};
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: '\u00a0' };

/** Converts a link in docs/ to a link in the help. Undefined for a repository file that is not part of the help. */
function toHelpLink(href: string, page: string): string | undefined {
  if (/^https?:/.test(href)) return href;
  const [link, folder, name = page, heading] = /^(?:(?:\.\.\/([\w-]+)\/)?([\w-]+)\.md)?(?:#(.+))?$/.exec(href) ?? [];
  if (!link || (folder && !USER_FOLDERS.includes(folder))) return undefined;
  return `#${encodeURIComponent(REFERENCE_PAGE_TAGS[name] ?? (heading ? `${name}/${heading}` : name))}`;
}

/** In a narrow window, a table of three or more columns shows each cell on its own line, under its column's title. */
function tableMarkup({ header, rows }: Tokens.Table, page: string): Markup {
  const titles = header.map((cell) => markupOf(cell.tokens, page));
  const isWide = titles.length > 2;
  const bodyCell = (cell: Tokens.TableCell, column: number): Markup => [
    'td',
    isWide ? { 'data-column': plainTextOf(titles[column] ?? []) } : {},
    ...markupOf(cell.tokens, page),
  ];
  return [
    'table',
    isWide ? { class: 'wide' } : {},
    ['thead', {}, ['tr', {}, ...titles.map((title): Markup => ['th', {}, ...title])]],
    ['tbody', {}, ...rows.map((cells): Markup => ['tr', {}, ...cells.map(bodyCell)])],
  ];
}

function markupOf(tokens: Token[], page: string): Markup[] {
  const wrap = (tag: string, inner: Token[]): Markup => [tag, {}, ...markupOf(inner, page)];
  return (tokens as MarkedToken[]).flatMap((token): Markup[] => {
    switch (token.type) {
      case 'text':
        if (token.tokens) return markupOf(token.tokens, page);
        return [token.text.replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole)];
      case 'escape':
        return [token.text];
      case 'html':
        return token.text.startsWith('<!--') ? [] : [token.text];
      case 'codespan':
        return [['code', {}, token.text]];
      case 'code':
        return [['pre', {}, token.text]];
      case 'paragraph':
        return [wrap('p', token.tokens)];
      case 'blockquote':
      case 'strong':
      case 'em':
      case 'del':
        return [wrap(token.type, token.tokens)];
      case 'list':
        return [[token.ordered ? 'ol' : 'ul', {}, ...token.items.map((item) => wrap('li', item.tokens))]];
      case 'table':
        return [tableMarkup(token, page)];
      case 'link': {
        const href = toHelpLink(token.href, page);
        return href ? [['a', { href }, ...markupOf(token.tokens, page)]] : markupOf(token.tokens, page);
      }
      default:
        return [];
    }
  });
}

export function manualPage(name: string, markdown: string): ManualPage {
  const passages: Passage[] = [];
  for (const token of lexer(markdown) as MarkedToken[]) {
    if (token.type === 'heading') {
      const title = plainTextOf(markupOf(token.tokens, name));
      passages.push({ tag: passages[0] ? `${name}/${slug(title)}` : name, title, level: token.depth, body: [] });
    } else {
      passages.at(-1)?.body.push(...markupOf([token], name));
    }
  }
  return { name, title: passages[0]?.title ?? name, passages };
}

export function readManual(docs: string): ManualPage[] {
  return USER_FOLDERS.flatMap((folder) => readdirSync(join(docs, folder)).map((file) => join(docs, folder, file)))
    .filter((file) => file.endsWith('.md') && !REFERENCE_PAGE_TAGS[basename(file, '.md')])
    .map((file) => manualPage(basename(file, '.md'), readFileSync(file, 'utf8')))
    .sort((a, b) => a.title.localeCompare(b.title, 'en'));
}

/**
 * Adds the user-facing pages of docs/ and the examples to the build for `:help`. The pages are parsed here, so that the
 * help page needs no Markdown parser and sets no HTML.
 */
export function manual(wxt: Wxt): void {
  wxt.hook('build:publicAssets', (_wxt, files) => {
    const { root } = wxt.config;
    files.push(
      { relativeDest: MANUAL_FILE, contents: JSON.stringify(readManual(join(root, 'docs'))) },
      { relativeDest: EXAMPLES_FILE, contents: JSON.stringify(readExamples(join(root, 'locales'))) },
    );
  });
}
