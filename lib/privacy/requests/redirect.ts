import type { Browser } from 'wxt/browser';
import { type Config, table } from '@/lib/core/config/config';
import {
  compareSpecificity,
  regExpOfPattern,
  siteMatches,
  sitePattern,
  sitePatternParts,
} from '@/lib/core/config/site-pattern';
import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { toUrlCondition } from '@/lib/privacy/rules/pattern';
import { type PlannedRule, type ResourceType, RULE_PRIORITY, toBrowserResourceTypes } from '@/lib/privacy/rules/rule';

export interface Redirect {
  pattern: string;
  target: string;
  types: ResourceType[];
}

/** Keyed by pattern. */
export const redirects = table<Redirect>('redirects');

/** Browsers give up after this many redirects. */
const MAX_REDIRECTS = 20;
/** A rule can refer to nine groups, and Firefox needs two of them for the text before and after the match. */
const MAX_CAPTURE_GROUPS = 7;

const isHttpUrl = (target: string): boolean => /^https?:\/\//i.test(target) && URL.canParse(target);
const countCaptureGroups = (source: string): number => (new RegExp(`${source}|`).exec('')?.length ?? 1) - 1;

export const redirectLine = ({ pattern, target }: Redirect): string => `redirect ${pattern} ${target}`;

/** The redirects, starting with the most specific pattern. */
export function allRedirects(config: Config): Redirect[] {
  return config
    .entries(redirects)
    .sort(([a], [b]) => compareSpecificity(a, b))
    .map(([, redirect]) => redirect);
}

function parseTargetHost(target: string): { host: string; port?: string } {
  const [, port] =
    /^(?:\[[\da-f:]+\]|[^/:?#@*$\\]+)(?::(\d+))?$/i.exec(target) ?? fail('redirect.badTarget', { target });
  if (!URL.canParse(`http://${target}`)) fail('redirect.badTarget', { target });
  return { host: new URL(`http://${target}`).hostname, port };
}

/** Where a redirect sends an address that it matches. */
function applyRedirect({ pattern, target }: Redirect, url: string): string {
  if (regExpOfPattern(pattern)) return url.replace(sitePattern(pattern), target.replace(/\$(?![1-9])/g, '$$$$'));
  if (isHttpUrl(target)) return new URL(target).href;
  const { host, port } = parseTargetHost(target);
  return Object.assign(new URL(url), { hostname: host }, port && { port }).href;
}

/** Builds a text that a regular expression matches. This works only for simple expressions. */
function exampleMatchOf(source: string): string {
  let text = source.replace(/\\d|\[0-9\]/g, '1').replace(/\\w|(?<!\\)\[(?:\\.|[^\]\\])*\]/g, 'x');
  text = text.replace(/(?<!\\)(?:\(\?:|\(\?<\w+>)/g, '(').replace(/(?<!\\)(?:[$^*+?]|\{[\d,]+\})/g, '');
  let before;
  while (before !== text) {
    before = text;
    text = text.replace(/(?<!\\)\(([^()|]*)(?:\|[^()]*)?\)/g, '$1');
  }
  return text
    .replace(/\|.*/, '')
    .replace(/\\(.)|(?<![a-z\d])\.|\.(?![a-z\d])/gi, (_, escaped?: string) => escaped ?? 'x');
}

/** Some addresses that a pattern matches. */
function exampleUrlsOf(pattern: string): string[] {
  const regExp = regExpOfPattern(pattern);
  const text = regExp ? exampleMatchOf(regExp.source) : pattern.replace(/^\*:\/\/|:\*/g, '').replaceAll('*', 'x');
  const host = regExp ? '' : sitePatternParts(pattern).host;
  return [text, `https://${text}`, `http://${text}`, `https://${host || 'example.com'}/${text.replace(/^\//, '')}`]
    .filter(isHttpUrl)
    .map((url) => new URL(url).href)
    .filter((url) => siteMatches(pattern, url));
}

/**
 * Returns the chain of addresses if the redirects from `start` never end. An address that is redirected to itself is
 * not a loop: the browser loads it.
 */
function findLoopFrom(start: string, all: Redirect[]): string[] | undefined {
  const chain = [start];
  for (let url = start; chain.length <= MAX_REDIRECTS; chain.push(url)) {
    const redirect = all.find(({ pattern }) => siteMatches(pattern, url));
    const next = redirect && applyRedirect(redirect, url);
    if (!next || !isHttpUrl(next) || new URL(next).href === url) return undefined;
    url = new URL(next).href;
    if (chain.includes(url)) return [...chain, url];
  }
  return chain;
}

/**
 * Fails if no browser would accept the redirect, or if an example address shows that it forms a loop with the others.
 */
export function checkRedirect(added: Redirect, others: Redirect[]): void {
  const { pattern, target } = added;
  const regExp = regExpOfPattern(pattern);
  if (regExp) {
    const groups = countCaptureGroups(regExp.source);
    if (groups > MAX_CAPTURE_GROUPS) fail('redirect.manyGroups', { most: MAX_CAPTURE_GROUPS });
    const group = target.match(/\$\d/g)?.find((name) => name === '$0' || Number(name[1]) > groups);
    if (group) fail('redirect.noGroup', { group, pattern });
  } else if (/\$\d/.test(target)) fail('redirect.needsRegExp');
  else if (!isHttpUrl(target)) parseTargetHost(target);

  const all = [added, ...others].sort((a, b) => compareSpecificity(a.pattern, b.pattern));
  for (const type of added.types) {
    const sameType = all.filter(({ types }) => types.includes(type));
    for (const example of exampleUrlsOf(pattern)) {
      const loop = findLoopFrom(example, sameType);
      if (loop) fail('redirect.loop', { chain: loop.slice(0, 4).map(shortenForMessage).join(' → ') });
    }
  }
}

function toBrowserRedirect({ pattern, target }: Redirect): {
  regexFilter?: string;
  to: Browser.declarativeNetRequest.Redirect;
} {
  const source = regExpOfPattern(pattern)?.source;
  if (!source)
    return { to: isHttpUrl(target) ? { url: new URL(target).href } : { transform: parseTargetHost(target) } };
  const substitution = (shift: number): string =>
    target.replaceAll('\\', '\\\\').replace(/\$([1-9])/g, (_, group: string) => `\\${Number(group) + shift}`);
  // Chromium replaces the match, and Firefox the whole address.
  return import.meta.env.FIREFOX
    ? {
        regexFilter: `^(.*?)(?:${source})(.*)`,
        to: { regexSubstitution: `\\1${substitution(1)}\\${countCaptureGroups(source) + 2}` },
      }
    : { to: { regexSubstitution: substitution(0) } };
}

export function redirectRules(config: Config): PlannedRule[] {
  return allRedirects(config).map((redirect, rank) => {
    const { to, ...filter } = toBrowserRedirect(redirect);
    return {
      line: redirectLine(redirect),
      rule: {
        priority: RULE_PRIORITY.redirect - rank,
        condition: {
          ...toUrlCondition(redirect.pattern),
          ...filter,
          resourceTypes: toBrowserResourceTypes(redirect.types),
        },
        action: { type: 'redirect', redirect: to },
      },
    };
  });
}
