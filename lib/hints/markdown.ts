/** A Markdown link whose text and address stay what they are, whatever signs they hold. */
export function markdownLink(text: string, url: string): string {
  const label = (text || url).replace(/[\\`*_[\]<>&~|$]/g, '\\$&');
  const address = url.replace(/[\s<>]/g, encodeURIComponent).replace(/[\\()]|&(?=#?\w+;)/g, '\\$&');
  return `[${label}](${address})`;
}
