import topLevelDomains from 'tlds';

/** Schemes written without `//`. Any other word before a colon belongs to a search: `site:`, `std::vector`. */
const OPAQUE_SCHEME = /^(about|blob|chrome|data|file|javascript|magnet|mailto|sms|tel|view-source):\S/i;
const SCHEME_AND_HOST = /^[a-z][a-z\d+.-]*:\/\/[^\s/?#]*([/?#]|$)/i;
/** Domain suffixes that private networks use and that are not public top-level domains. */
const LOCAL_NAME = /(^|\.)localhost$|\.(home|home\.arpa|internal|lan|local|localdomain|test)$/;
const HOST_PORT_REST = /^(\[[\da-f:.]+\]|[^:/?#@\\]+)(?::(\d+))?([/?#].*)?$/i;
const HOST_NAME = /^\w([\w-]*\w)?(\.\w([\w-]*\w)?)*$/;
const IPV4 = /^\d{1,3}(\.\d{1,3}){3}$/;
const TLS_PORTS = ['443', '8443'];

/** The URL that typed text stands for, or undefined when the text is a search. */
export function asUrl(text: string): string | undefined {
  const address = text.trim();
  if (OPAQUE_SCHEME.test(address) || SCHEME_AND_HOST.test(address)) return normalizeUrl(address);
  return asFileUrl(address) ?? (/\s/.test(address) ? undefined : asWebUrl(address.replace(/^\/\//, '')));
}

function normalizeUrl(url: string): string | undefined {
  return URL.canParse(url) ? new URL(url).href : undefined;
}

function asFileUrl(path: string): string | undefined {
  const escaped = path.replace(/[%?]/g, encodeURIComponent);
  if (/^\/([\p{L}\p{N}._-]+(\/|$)|$)/u.test(path)) return normalizeUrl(`file://${escaped}`);
  if (/^[a-z]:[\\/]/i.test(path)) return normalizeUrl(`file:///${escaped}`);
  if (/^\\\\[\w.-]+\\/.test(path)) return normalizeUrl(`file:${escaped}`);
  return undefined;
}

function hasPublicTld(name: string): boolean {
  const tld = /\.([^.]+)$/.exec(name)?.[1] ?? '';
  if (!tld.startsWith('xn--')) return tld === 'onion' || topLevelDomains.includes(tld);
  // The list has internationalised top-level domains in Unicode, so they are converted to Punycode to compare.
  return topLevelDomains.some((other) => other > '~' && new URL(`http://${other}`).hostname === tld);
}

function asWebUrl(address: string): string | undefined {
  // Requiring a digit distinguishes an IPv6 address such as `fe80::1` from a name in code such as `face::add`.
  if (/^[\da-f.]*:[\da-f.]*:[\da-f:.]*$/i.test(address) && /\d/.test(address))
    return normalizeUrl(`http://[${address}]`);

  const [, host, port, rest] = HOST_PORT_REST.exec(address) ?? [];
  if (!host || !URL.canParse(`http://${address}`)) return undefined;
  const name = new URL(`http://${host}`).hostname.replace(/\.$/, '');
  const withScheme = (secure: boolean) =>
    normalizeUrl(`${(port ? TLS_PORTS.includes(port) : secure) ? 'https' : 'http'}://${address}`);

  if (host.startsWith('[')) return withScheme(false);
  // The URL parser also reads `3.14` and `0x10` as IPv4 addresses.
  if (IPV4.test(name)) return IPV4.test(host) ? withScheme(false) : undefined;
  if (!HOST_NAME.test(name)) return undefined;
  if (LOCAL_NAME.test(name)) return withScheme(false);
  if (hasPublicTld(name)) return withScheme(true);
  // An unknown name counts as a host only with a port or a trailing slash: `nas:5000` and `wiki/`, but not `tcp/ip`.
  return port || rest?.endsWith('/') ? withScheme(false) : undefined;
}
