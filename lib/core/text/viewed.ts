const VIEWER = /^(chrome|moz)-extension:\/\/[^/]+\/(pdf|markdown|reader)\.html\?/;

/** The address of what a tab shows. In one of our viewers, that is the document's. */
export function viewedAddress(url = ''): string {
  return (VIEWER.test(url) && new URL(url).searchParams.get('url')) || url;
}

export const withoutAnchor = (url: string): string => url.replace(/#.*/s, '');
