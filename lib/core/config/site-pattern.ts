import { fail, messageOf } from '@/lib/core/i18n/errors';
import { clip } from '@/lib/core/text/clip';

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Each `*` but the last takes the shortest way once and for all, so that many of them cannot take for ever. */
function glob(text: string, anything: string, groups: { count: number }): string {
  const [first = '', ...parts] = text.split('*').map(escapeRegExp);
  const rest = parts.map((part, index) =>
    index === parts.length - 1 ? `${anything}*${part}` : `(?=(${anything}*?${part}))(?:\\${++groups.count})`,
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

/** A pattern that is no regular expression, spelt as in a URL. Any part may have stars. */
export interface SiteParts {
  scheme?: string;
  host: string;
  port?: string;
  path: string;
}

export function partsOf(pattern: string): SiteParts {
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
export function regExpIn(pattern: string): { source: string; flags: string } | undefined {
  const [, source, flags = ''] = /^\/(.+)\/(i?)$/s.exec(pattern) ?? [];
  return source ? { source, flags } : undefined;
}

function fromGlob(pattern: string): RegExp {
  if (pattern === '*') return /(?:)/;
  const groups = { count: 0 };
  if (/^(about|data|blob|view-source):/.test(pattern)) return new RegExp(`^${glob(pattern, '.', groups)}$`);
  const { scheme = '*', host, port, path } = partsOf(pattern);
  const schemeSource = glob(scheme, '[a-z0-9+.-]', groups);
  const subdomains = host.includes('*') || !host ? '' : '(?:[^/?#@:]*\\.)?';
  const hostSource = `(?:[^/?#]*@)?${subdomains}${glob(host, '[^/?#@:]', groups)}\\.?`;
  // A URL leaves out its scheme's own port.
  const usualPort = { 80: '(?<=^http:.*)', 443: '(?<=^https:.*)' }[port ?? ''];
  const portSource = !port || port === '*' ? '(?::\\d+)?' : `(?::${port}${usualPort ? `|${usualPort}` : ''})`;
  const ending = path.includes('*') ? '(?:[?#]|$)' : path.endsWith('/') ? '' : '(?:[/?#]|$)';
  return new RegExp(`^${schemeSource}://${hostSource}${portSource}${glob(path, '.', groups)}${ending}`);
}

function fromRegExp(pattern: string, source: string, flags: string): RegExp {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    return fail('site.badRegExp', { pattern, cause: messageOf(error) });
  }
}

/** A much longer one makes an expression that is too big for the browser, which would fail in every frame. */
const LONGEST = 4000;

const compiled = new Map<string, RegExp>();

/**
 * The test of URLs that a pattern stands for: a host with its subdomains (`example.com`), a glob
 * (`https://*.example.com:8080/docs/*`), or a regular expression between slashes.
 */
export function sitePattern(pattern: string): RegExp {
  if (pattern.length > LONGEST) fail('site.badHost', { pattern: clip(pattern) });
  let expression = compiled.get(pattern);
  if (!expression) {
    const typed = regExpIn(pattern);
    compiled.set(pattern, (expression = typed ? fromRegExp(pattern, typed.source, typed.flags) : fromGlob(pattern)));
  }
  return expression;
}

export function siteMatches(pattern: string, url: string): boolean {
  return sitePattern(pattern).test(url);
}

/** Orders patterns so that the one which spells out more comes first, wherever they stand in the rc. */
export function bySpecificity(a: string, b: string): number {
  return b.replaceAll('*', '').length - a.replaceAll('*', '').length || (a < b ? -1 : 1);
}
