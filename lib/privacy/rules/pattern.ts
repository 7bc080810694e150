import {
  escapeRegExp,
  regExpOfPattern,
  type SiteParts,
  sitePattern,
  sitePatternParts,
} from '@/lib/core/config/site-pattern';
import { fail } from '@/lib/core/i18n/errors';

/** The part of a rule's condition that selects addresses. */
interface UrlCondition {
  requestDomains?: string[];
  regexFilter?: string;
  isUrlFilterCaseSensitive?: boolean;
}

const SCHEME_BY_DEFAULT_PORT: Record<string, string> = { 80: 'http', 443: 'https' };

/** Returns the host if the pattern is only a host. Such a pattern matches the host and its subdomains. */
export function plainHostOf(pattern: string): string | undefined {
  if (regExpOfPattern(pattern)) return undefined;
  const { scheme = '*', host, port = '*', path } = sitePatternParts(pattern);
  return scheme === '*' && port === '*' && /^(\/\*?)?$/.test(path) && /^[^*]+$/.test(host) ? host : undefined;
}

/**
 * Fails unless the pattern is `*` or a plain host. A rule can identify the page that makes a request only by its host.
 */
export function requirePlainHost(pattern: string): void {
  if (pattern !== '*' && !plainHostOf(pattern)) fail('requests.hostOnly', { pattern });
}

/**
 * Returns the source of a regular expression, or fails if Chromium's engine, RE2, would not accept it. Firefox accepts
 * more, but the same rc has to work in both browsers.
 */
function requireRe2Syntax(source: string, pattern: string): string {
  if (/[^ -~]/.test(source)) fail('requests.notAscii', { pattern });
  const tokens = source.match(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]/g) ?? [];
  const construct = tokens.find((token) => /^(\(|\\[1-9k])/.test(token));
  return construct ? fail('requests.notRe2', { pattern, construct }) : source;
}

function toRegexFilter({ scheme = '*', host, port = '*', path }: SiteParts): string {
  const glob = (text: string, wildcardClass: string): string =>
    text.split('*').map(escapeRegExp).join(`${wildcardClass}*`);
  // Chromium limits a compiled expression to 2 KB, about 100 letters, so a host without `*` is matched by
  // `requestDomains` instead.
  const hostSource = host.startsWith('[') ? '[^/]*\\]' : glob(host.includes('*') ? host : '*', '[^/:]');
  const origins = [`${glob(scheme, '[a-z]')}://${hostSource}${port === '*' ? '(?::\\d+)?' : `:${port}`}`];
  // A URL leaves out its scheme's default port.
  const defaultScheme = SCHEME_BY_DEFAULT_PORT[port];
  if (defaultScheme && (scheme === '*' || scheme === defaultScheme)) origins.push(`${defaultScheme}://${hostSource}`);
  const ending = path.includes('*') ? '(?:[?#]|$)' : path.endsWith('/') ? '' : '(?:[/?#]|$)';
  return `^(?:${origins.join('|')})${glob(path, '.')}${ending}`;
}

/** The condition that selects the addresses that a site pattern matches. Fails if no rule can express the pattern. */
export function toUrlCondition(pattern: string): UrlCondition {
  if (pattern === '*') return {};
  sitePattern(pattern);
  const regExp = regExpOfPattern(pattern);
  if (regExp) return { regexFilter: requireRe2Syntax(regExp.source, pattern), isUrlFilterCaseSensitive: !regExp.flags };
  const parts = sitePatternParts(pattern);
  if (!parts.host) fail('requests.noHost', { pattern });
  return {
    ...(!parts.host.includes('*') && { requestDomains: [parts.host] }),
    ...(!plainHostOf(pattern) && { regexFilter: toRegexFilter(parts), isUrlFilterCaseSensitive: true }),
  };
}
