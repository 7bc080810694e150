import { refuse, type Session } from './session';

const PAINTS = /^\s*(color|background[\w-]*|border-(color|radius)|(box|text)-shadow|opacity|text-transform)\s*:/i;

/** CSS on one line, without its comments or the markers of a here-document. */
export function cssOf(text: string): string {
  return text
    .replace(/^<<\s*\w+\n(.*)\n.*$/s, '$1')
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The declarations that only paint. Hint labels are placed by their size, which another program's style would upset. */
export function coloursOf(css: string, session: Session): string {
  const declarations = css.split(';').filter((each) => each.trim());
  const kept = declarations.filter((each) => PAINTS.test(each));
  if (kept.length < declarations.length) session.note('colours');
  return kept.join(';').trim() || refuse('css');
}
