const VIEWER = /^(chrome|moz)-extension:\/\/[^/]+\/(pdf|markdown|reader)\.html\?/;

/** The address of what a tab shows. For one of our viewers, this is the address of the document in the viewer. */
export function viewedAddress(url = ''): string {
  return (VIEWER.test(url) && new URL(url).searchParams.get('url')) || url;
}

export const withoutAnchor = (url: string): string => url.replace(/#.*/s, '');
