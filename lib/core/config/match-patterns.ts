/** The browser's own match patterns that cover a site pattern, or none if they cannot say it. They have no ports. */
export function matchPatternsFor(site: string): string[] {
  if (site === '*') return ['<all_urls>'];
  if (/^file:\/\/\/[!-~]*$/.test(site)) return [site.replace(/\*?$/, '*')];
  const [, scheme = '*', host, path = '/'] =
    /^(?:(https?|\*):\/\/)?(?:\*\.)?([a-z\d][a-z\d.-]*)(?::(?:\d+|\*))?(\/[!-~]*)?$/i.exec(site) ?? [];
  if (!host) return [];
  const hosts = /^[\d.]+$/.test(host) ? host : `*.${host.toLowerCase()}`;
  return [`${scheme.toLowerCase()}://${hosts}${path.replace(/\*?$/, '*')}`];
}
