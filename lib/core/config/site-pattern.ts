import { fail, messageOf } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/**
 * Without the lookaheads, a pattern with many stars could backtrack almost endlessly. With them, each `*` but the last
 * takes its shortest match and never tries another.
 */
function globToRegExpSource(text: string, wildcardClass: string, groups: { count: number }): string {
  const [first = '', ...parts] = text.split('*').map(escapeRegExp);
  const rest = parts.map((part, index) =>
    index === parts.length - 1 ? `${wildcardClass}*${part}` : `(?=(${wildcardClass}*?${part}))(?:\\${++groups.count})`,
  );
  return first + rest.join('');
}

function asciiHost(host: string, pattern: string): string {
  if (/^[\w.*-]*$|^\[[\da-f:.]+\]$/i.test(host)) return host.toLowerCase();
  const labels = host.split('.').map((label) => {
    if (/^[\w*-]*$/.test(label)) return label.toLowerCase();
    return URL.canParse(`http://${label}`) && !label.includes('*')
      ? new URL(`http://${label}`).hostname
      : fail('site.badHost', { pattern });
  });
  return labels.join('.');
}

/** The parts of a pattern that is not a regular expression, spelt as in a URL. Any part may contain `*`. */
export interface SiteParts {
  scheme?: string;
  host: string;
  port?: string;
  path: string;
}

export function sitePatternParts(pattern: string): SiteParts {
  const [, scheme, typedHost = '', port, path = ''] =
    /^(?:([\w+.*-]+):\/\/)?(\[[^\]]*\]|[^/:?#@]*)(?::(\d+|\*))?(\/.*)?$/s.exec(pattern) ??
    fail('site.badHost', { pattern });
  if (!typedHost && !scheme) fail('site.badHost', { pattern });
  return {
    scheme: scheme?.toLowerCase(),
    host: asciiHost(typedHost, pattern).replace(/\.$/, ''),
    port,
    path: path.replace(/[^\0-\x7f]+/g, (text) => encodeURI(text.toWellFormed())),
  };
}

/** The source and flags of a pattern that is a regular expression. */
export function regExpOfPattern(pattern: string): { source: string; flags: string } | undefined {
  const [, source, flags = ''] = /^\/(.+)\/(i?)$/s.exec(pattern) ?? [];
  return source ? { source, flags } : undefined;
}

function compileGlob(pattern: string): RegExp {
  if (pattern === '*') return /(?:)/;
  const groups = { count: 0 };
  if (/^(about|data|blob|view-source):/.test(pattern))
    return new RegExp(`^${globToRegExpSource(pattern, '.', groups)}$`);
  const { scheme = '*', host, port, path } = sitePatternParts(pattern);
  const schemeSource = globToRegExpSource(scheme, '[a-z0-9+.-]', groups);
  const subdomains = host.includes('*') || !host ? '' : '(?:[^/?#@:]*\\.)?';
  const hostSource = `(?:[^/?#]*@)?${subdomains}${globToRegExpSource(host, '[^/?#@:]', groups)}\\.?`;
  // A URL omits the default port of its scheme.
  const defaultPort = { 80: '(?<=^http:.*)', 443: '(?<=^https:.*)' }[port ?? ''];
  const portSource = !port || port === '*' ? '(?::\\d+)?' : `(?::${port}${defaultPort ? `|${defaultPort}` : ''})`;
  const ending = path.includes('*') ? '(?:[?#]|$)' : path.endsWith('/') ? '' : '(?:[/?#]|$)';
  return new RegExp(`^${schemeSource}://${hostSource}${portSource}${globToRegExpSource(path, '.', groups)}${ending}`);
}

function compileRegExp(pattern: string, source: string, flags: string): RegExp {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    return fail('site.badRegExp', { pattern, cause: messageOf(error) });
  }
}

/** A much longer pattern makes a regular expression too big for the browser, which would fail in every frame. */
const MAX_PATTERN_LENGTH = 4000;

const compiledPatterns = new Map<string, RegExp>();

/**
 * Compiles a site pattern into a regular expression for URLs. The pattern is a host with its subdomains
 * (`example.com`), a glob (`https://*.example.com:8080/docs/*`), or a regular expression between slashes.
 */
export function sitePattern(pattern: string): RegExp {
  if (pattern.length > MAX_PATTERN_LENGTH) fail('site.badHost', { pattern: shortenForMessage(pattern) });
  let expression = compiledPatterns.get(pattern);
  if (!expression) {
    const typed = regExpOfPattern(pattern);
    expression = typed ? compileRegExp(pattern, typed.source, typed.flags) : compileGlob(pattern);
    compiledPatterns.set(pattern, expression);
  }
  return expression;
}

export function siteMatches(pattern: string, url: string): boolean {
  return sitePattern(pattern).test(url);
}

/** Sorts the pattern with more literal characters first. The order of patterns in the rc does not matter. */
export function compareSpecificity(a: string, b: string): number {
  return b.replaceAll('*', '').length - a.replaceAll('*', '').length || (a < b ? -1 : 1);
}
