import endings from 'tlds';

/** Schemes written without `//`. Any other word before a colon belongs to a search: `site:`, `std::vector`. */
const OPAQUE_SCHEME = /^(about|blob|chrome|data|file|javascript|magnet|mailto|sms|tel|view-source):\S/i;
const SCHEME_AND_HOST = /^[a-z][a-z\d+.-]*:\/\/[^\s/?#]*([/?#]|$)/i;
/** Endings that private networks use and that are no top-level domains. */
const LOCAL_NAME = /(^|\.)localhost$|\.(home|home\.arpa|internal|lan|local|localdomain|test)$/;
const HOST_PORT_REST = /^(\[[\da-f:.]+\]|[^:/?#@\\]+)(?::(\d+))?([/?#].*)?$/i;
const HOST_NAME = /^\w([\w-]*\w)?(\.\w([\w-]*\w)?)*$/;
const IPV4 = /^\d{1,3}(\.\d{1,3}){3}$/;
const TLS_PORTS = ['443', '8443'];

/** The URL that typed text stands for, or undefined when the text is a search. */
export function asUrl(text: string): string | undefined {
  const address = text.trim();
  if (OPAQUE_SCHEME.test(address) || SCHEME_AND_HOST.test(address)) return normalized(address);
  return fileUrl(address) ?? (/\s/.test(address) ? undefined : webUrl(address.replace(/^\/\//, '')));
}

function normalized(url: string): string | undefined {
  return URL.canParse(url) ? new URL(url).href : undefined;
}

function fileUrl(path: string): string | undefined {
  const escaped = path.replace(/[%?]/g, encodeURIComponent);
  if (/^\/([\p{L}\p{N}._-]+(\/|$)|$)/u.test(path)) return normalized(`file://${escaped}`);
  if (/^[a-z]:[\\/]/i.test(path)) return normalized(`file:///${escaped}`);
  if (/^\\\\[\w.-]+\\/.test(path)) return normalized(`file:${escaped}`);
  return undefined;
}

function hasPublicEnding(name: string): boolean {
  const ending = /\.([^.]+)$/.exec(name)?.[1] ?? '';
  if (!ending.startsWith('xn--')) return ending === 'onion' || endings.includes(ending);
  // The list has these in their own scripts.
  return endings.some((other) => other > '~' && new URL(`http://${other}`).hostname === ending);
}

function webUrl(address: string): string | undefined {
  // A digit tells `fe80::1` from a name in code, such as `face::add`.
  if (/^[\da-f.]*:[\da-f.]*:[\da-f:.]*$/i.test(address) && /\d/.test(address)) return normalized(`http://[${address}]`);

  const [, host, port, rest] = HOST_PORT_REST.exec(address) ?? [];
  if (!host || !URL.canParse(`http://${address}`)) return undefined;
  const name = new URL(`http://${host}`).hostname.replace(/\.$/, '');
  const withScheme = (secure: boolean) =>
    normalized(`${(port ? TLS_PORTS.includes(port) : secure) ? 'https' : 'http'}://${address}`);

  if (host.startsWith('[')) return withScheme(false);
  // The URL parser also reads `3.14` and `0x10` as IPv4 addresses.
  if (IPV4.test(name)) return IPV4.test(host) ? withScheme(false) : undefined;
  if (!HOST_NAME.test(name)) return undefined;
  if (LOCAL_NAME.test(name)) return withScheme(false);
  if (hasPublicEnding(name)) return withScheme(true);
  // An unknown name is a host only when a port or a closing slash says so: `nas:5000`, `wiki/`, but not `tcp/ip`.
  return port || rest?.endsWith('/') ? withScheme(false) : undefined;
}
