const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const ZERO_WIDTH_SPACE = '\u200b';

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);
const withoutGaps = (url: string): string => url.replace(/[\s<>]/g, encodeURIComponent);

const FORMATS = {
  markdown(text: string, url: string): string {
    const address = withoutGaps(url).replace(/[\\()]|&(?=#?\w+;)/g, '\\$&');
    return `[${text.replace(/[\\`*_[\]<>&~|$]/g, '\\$&')}](${address})`;
  },

  html: (text: string, url: string): string => `<a href="${escapeHtml(url)}">${escapeHtml(text)}</a>`,

  rst(text: string, url: string): string {
    // A closing underscore would make the address a reference. Two after the link keep equal titles from colliding.
    const address = withoutGaps(url).replace(/[\\`]|_$/g, '\\$&');
    return `\`${text.replace(/[\\`<>]/g, '\\$&')} <${address}>\`__`;
  },

  org(text: string, url: string): string {
    // In an address, backslashes are special only before a bracket or the end. A description has no escape at all.
    const address = withoutGaps(url).replace(/(\\*)([[\]]|$)/g, (_, slashes: string, bracket: string) => {
      return slashes + slashes + (bracket && `\\${bracket}`);
    });
    return `[[${address}][${text.replace(/\](?=\]|$)/g, `]${ZERO_WIDTH_SPACE}`)}]]`;
  },
};

export type LinkFormat = keyof typeof FORMATS;
export const LINK_FORMATS = Object.keys(FORMATS) as LinkFormat[];

/** A link whose text and address stay what they are, whatever signs they hold. */
export function formatLink(format: LinkFormat, text: string, url: string): string {
  return FORMATS[format](text.replace(/\s+/g, ' ').trim() || url, url);
}
