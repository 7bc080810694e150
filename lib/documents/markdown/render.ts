import { Marked, TextRenderer } from 'marked';
import { slug } from '@/lib/core/text/slug';

/** Settings for a site generator, which Markdown would render as a horizontal rule and a heading. */
const FRONT_MATTER = /^(---|\+\+\+)\r?\n(?=[\w"'-]+ *[:=])(.*?)\r?\n\1[ \t]*(?=\r?\n|$)/s;

/** Renders GitHub's Markdown as HTML, which is not sanitised. Headings get the same ids as on GitHub. */
export function renderMarkdown(text: string): string {
  const occurrences = new Map<string, number>();
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth }) {
        const name = slug(this.parser.parseInline(tokens, new TextRenderer()).replace(/<[^<>]*>|&#?\w+;/g, ''));
        const before = occurrences.get(name) ?? 0;
        occurrences.set(name, before + 1);
        return `<h${depth} id="${name}${before ? `-${before}` : ''}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
    },
  });
  const body = text.replace(
    FRONT_MATTER,
    (_, _fence, settings: string) => `    ${settings.replaceAll('\n', '\n    ')}\n`,
  );
  return marked.parse(body, { async: false });
}
