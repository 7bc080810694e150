import { escapeRegExp } from '@/lib/core/config/site-pattern';
import { regexToSitePattern } from './rules';

/**
 * Returns our site pattern for a peer's pattern that must match the whole host, and the whole path if it has one. Our
 * own `example.com` would also match the subdomains, and `/docs` the paths below it. Any part may contain `*`.
 */
export function exactSitePattern(scheme: string, host: string, path: string, { anyPort = false } = {}): string {
  if (/^\*[\w.*-]*$/.test(host) && /^(\/[\w./~-]*\*)?$/.test(path))
    return `${scheme === '*' ? '' : `${scheme}://`}${host}${path === '/*' ? '' : path}`;
  const source = (text: string, wildcard: string): string => text.split(/\*+/).map(escapeRegExp).join(wildcard);
  const ending = path.endsWith('*') ? source(path.replace(/\*+$/, ''), '[^?#]*') : `${source(path, '[^?#]*')}([?#]|$)`;
  return regexToSitePattern(
    `^${source(scheme, '\\w+')}://${source(host.toLowerCase(), '[^/]*')}${anyPort ? '(:\\d+)?' : ''}${path ? ending : '/'}`,
  );
}

/**
 * Returns a test of whether another of the patterns may match the same pages as one of them. The peers pass the keys
 * of all matching rules, and Vimana only those of one rule.
 */
export function overlapTest(patterns: string[]): (pattern: string) => boolean {
  const hostOf = (pattern: string): string | undefined =>
    /^(?:[^/]*\/\/)?([\w.-]+)(?:[:/]|\*?$)/.exec(pattern.replaceAll('\\', ''))?.[1];
  const counts = new Map<string | undefined, number>();
  for (const host of patterns.map(hostOf)) counts.set(host, (counts.get(host) ?? 0) + 1);
  return (pattern) => patterns.length > 1 && (counts.has(undefined) || (counts.get(hostOf(pattern)) ?? 0) > 1);
}
