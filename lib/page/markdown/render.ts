import { Marked, TextRenderer } from 'marked';
import { slug } from '@/lib/core/text/slug';

/** Settings for a site generator, which Markdown would take for a rule and a heading. */
const FRONT_MATTER = /^(---|\+\+\+)\r?\n(?=[\w"'-]+ *[:=])(.*?)\r?\n\1[ \t]*(?=\r?\n|$)/s;

/** GitHub's Markdown as HTML, which is not sanitised. Headings get the anchors that they have there. */
export function renderMarkdown(text: string): string {
  const times = new Map<string, number>();
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth }) {
        const name = slug(this.parser.parseInline(tokens, new TextRenderer()).replace(/<[^<>]*>|&#?\w+;/g, ''));
        const before = times.get(name) ?? 0;
        times.set(name, before + 1);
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
