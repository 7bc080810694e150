import { escapeRegExp, partsOf, regExpIn, type SiteParts, sitePattern } from '@/lib/core/config/site-pattern';
import { fail } from '@/lib/core/i18n/errors';

/** The part of a rule's condition that picks addresses. */
export interface Addresses {
  requestDomains?: string[];
  regexFilter?: string;
  isUrlFilterCaseSensitive?: boolean;
}

const USUAL_SCHEMES: Record<string, string> = { 80: 'http', 443: 'https' };

/** The host of a pattern that is nothing but one, and so stands for it and its subdomains. */
export function soleHost(pattern: string): string | undefined {
  if (regExpIn(pattern)) return undefined;
  const { scheme = '*', host, port = '*', path } = partsOf(pattern);
  return scheme === '*' && port === '*' && /^(\/\*?)?$/.test(path) && /^[^*]+$/.test(host) ? host : undefined;
}

/** Browsers tell the page that makes a request only by its host. */
export function requireHost(pattern: string): void {
  if (pattern !== '*' && !soleHost(pattern)) fail('requests.hostOnly', { pattern });
}

/** Chromium matches with RE2. Firefox would take more, but one rc serves both. */
function portable(source: string, pattern: string): string {
  if (/[^ -~]/.test(source)) fail('requests.notAscii', { pattern });
  const tokens = source.match(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]/g) ?? [];
  const construct = tokens.find((token) => /^(\(|\\[1-9k])/.test(token));
  return construct ? fail('requests.notRe2', { pattern, construct }) : source;
}

function sourceOf({ scheme = '*', host, port = '*', path }: SiteParts): string {
  const glob = (text: string, anything: string): string => text.split('*').map(escapeRegExp).join(`${anything}*`);
  // Chromium gives an expression 2 KB, which is about 100 letters, so a plain host is left to `requestDomains`.
  const hostSource = host.startsWith('[') ? '[^/]*\\]' : glob(host.includes('*') ? host : '*', '[^/:]');
  const origins = [`${glob(scheme, '[a-z]')}://${hostSource}${port === '*' ? '(?::\\d+)?' : `:${port}`}`];
  // A URL leaves out its scheme's own port.
  const usual = USUAL_SCHEMES[port];
  if (usual && (scheme === '*' || scheme === usual)) origins.push(`${usual}://${hostSource}`);
  const ending = path.includes('*') ? '(?:[?#]|$)' : path.endsWith('/') ? '' : '(?:[/?#]|$)';
  return `^(?:${origins.join('|')})${glob(path, '.')}${ending}`;
}

/** What makes the browser pick the addresses that a site pattern matches. It fails for one that no rule can say. */
export function addressesOf(pattern: string): Addresses {
  if (pattern === '*') return {};
  sitePattern(pattern);
  const typed = regExpIn(pattern);
  if (typed) return { regexFilter: portable(typed.source, pattern), isUrlFilterCaseSensitive: !typed.flags };
  const parts = partsOf(pattern);
  if (!parts.host) fail('requests.noHost', { pattern });
  return {
    ...(!parts.host.includes('*') && { requestDomains: [parts.host] }),
    ...(!soleHost(pattern) && { regexFilter: sourceOf(parts), isUrlFilterCaseSensitive: true }),
  };
}
