const LOCAL_NAME = /(^|\.)(localhost|local|localdomain|internal|lan|home|corp|home\.arpa)$/;

/** Whether a host may be a machine that only the user can reach. Every IP address counts as one. */
export function isLocalHost(hostname: string): boolean {
  const name = hostname.replace(/\.$/, '');
  return !name.includes('.') || /^[\d.]+$/.test(name) || LOCAL_NAME.test(name);
}

/**
 * Whether a page may have the extension fetch a style sheet. The page can read the result, so it must not come from a
 * machine that only the user can reach, unless the page is on that machine too.
 */
export function mayFetchSheet(sheetUrl: string, pageUrl: string): boolean {
  const { protocol = '', hostname = '' } = URL.parse(sheetUrl) ?? {};
  return /^https?:$/.test(protocol) && (!isLocalHost(hostname) || hostname === URL.parse(pageUrl)?.hostname);
}
