/**
 * Converts a site pattern to the browser's match patterns, which have no ports. Returns an empty list if match patterns
 * cannot express the site pattern.
 */
export function matchPatternsFor(site: string): string[] {
  if (site === '*') return ['<all_urls>'];
  if (/^file:\/\/\/[!-~]*$/.test(site)) return [site.replace(/\*?$/, '*')];
  const [, scheme = '*', host, path = '/'] =
    /^(?:(https?|\*):\/\/)?(?:\*\.)?([a-z\d][a-z\d.-]*)(?::(?:\d+|\*))?(\/[!-~]*)?$/i.exec(site) ?? [];
  if (!host) return [];
  const hosts = /^[\d.]+$/.test(host) ? host : `*.${host.toLowerCase()}`;
  return [`${scheme.toLowerCase()}://${hosts}${path.replace(/\*?$/, '*')}`];
}
