/* The editing functions return the changed URL, or undefined when the URL lacks the part to change. */

export function parseHierarchicalUrl(address: string): URL | undefined {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  return url?.href.startsWith(`${url.protocol}//`) && url.pathname.startsWith('/') ? url : undefined;
}

/** Removes the last `levels` segments of the path, and with them the query and the fragment. */
export function parentPath(address: string, levels: number): string | undefined {
  const url = parseHierarchicalUrl(address);
  if (!url) return undefined;
  const before = url.href;
  const parts = url.pathname.match(/\/*[^/]+/g) ?? [];
  url.pathname = `${parts.slice(0, -levels).join('')}/`;
  url.search = url.hash = '';
  return url.href === before ? undefined : url.href;
}

export const URL_NUMBER_KINDS = ['last', 'first', 'page', 'port'] as const;

/** Escapes such as `%20` are matched outside the group, so that their digits are not taken for a number. */
const NUMBER = /%[\da-f]{2}|(\d+)/dgi;
const PAGE_NUMBER = /(?:[?&#;](?:p|pg|page|paged|page_?(?:no|num|number))=|[/_-]page[/_-]?)(\d+)(?![a-z\d])/dgi;
const DEFAULT_PORTS: Record<string, number | undefined> = { 'http:': 80, 'https:': 443 };

function addToMatchedNumber(text: string, pattern: RegExp, which: 0 | -1, step: number): string | undefined {
  const match = [...text.matchAll(pattern)].filter((found) => found[1]).at(which);
  const [start, end] = match?.indices?.[1] ?? [];
  if (start === undefined) return undefined;
  const digits = text.slice(start, end);
  const sum = BigInt(digits) + BigInt(step);
  const changed = String(sum < 0n ? 0n : sum).padStart(digits.startsWith('0') ? digits.length : 0, '0');
  return text.slice(0, start) + changed + text.slice(end);
}

/** Adds `step` to a number in the URL. The number keeps its leading zeros and stays within its valid range. */
export function changeNumber(
  address: string,
  which: (typeof URL_NUMBER_KINDS)[number],
  step: number,
): string | undefined {
  const url = parseHierarchicalUrl(address);
  if (!url) return undefined;
  if (which === 'port') {
    const port = url.port || DEFAULT_PORTS[url.protocol];
    if (!port) return undefined;
    url.port = String(Math.max(1, Math.min(65_535, Number(port) + step)));
    return url.href;
  }
  const pathStart = url.href.indexOf('/', url.protocol.length + 2);
  const end = which === 'last' ? -1 : 0;
  const rest = addToMatchedNumber(url.href.slice(pathStart), which === 'page' ? PAGE_NUMBER : NUMBER, end, step);
  if (rest) return url.href.slice(0, pathStart) + rest;
  // The digits in a Punycode name or an IPv6 address are not a decimal number.
  const host =
    which === 'page' || /xn--|:/.test(url.hostname) ? undefined : addToMatchedNumber(url.hostname, NUMBER, end, step);
  if (!host) return undefined;
  url.hostname = host;
  url.username = url.password = '';
  return url.href;
}
