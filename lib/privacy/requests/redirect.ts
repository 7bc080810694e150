import type { Browser } from 'wxt/browser';
import { type Config, table } from '@/lib/core/config/config';
import { bySpecificity, partsOf, regExpIn, siteMatches, sitePattern } from '@/lib/core/config/site-pattern';
import { fail } from '@/lib/core/i18n/errors';
import { clip } from '@/lib/core/text/clip';
import { addressesOf } from '@/lib/privacy/rules/pattern';
import { browserTypes, type Planned, PRIORITY, type ResourceType } from '@/lib/privacy/rules/rule';

export interface Redirect {
  pattern: string;
  target: string;
  types: ResourceType[];
}

/** By pattern. */
export const redirects = table<Redirect>('redirects');

/** Browsers give up after as many. */
const MOST_HOPS = 20;
/** A rule can name nine groups, and Firefox needs two for what stands around the match. */
const MOST_GROUPS = 7;

const isAddress = (target: string): boolean => /^https?:\/\//i.test(target) && URL.canParse(target);
const groupsIn = (source: string): number => (new RegExp(`${source}|`).exec('')?.length ?? 1) - 1;

export const redirectLine = ({ pattern, target }: Redirect): string => `redirect ${pattern} ${target}`;

/** The strongest first. */
export function allRedirects(config: Config): Redirect[] {
  return config
    .entries(redirects)
    .sort(([a], [b]) => bySpecificity(a, b))
    .map(([, redirect]) => redirect);
}

function hostIn(target: string): { host: string; port?: string } {
  const [, port] =
    /^(?:\[[\da-f:]+\]|[^/:?#@*$\\]+)(?::(\d+))?$/i.exec(target) ?? fail('redirect.badTarget', { target });
  if (!URL.canParse(`http://${target}`)) fail('redirect.badTarget', { target });
  return { host: new URL(`http://${target}`).hostname, port };
}

/** Where a redirect sends an address that it matches. */
export function redirected({ pattern, target }: Redirect, url: string): string {
  if (regExpIn(pattern)) return url.replace(sitePattern(pattern), target.replace(/\$(?![1-9])/g, '$$$$'));
  if (isAddress(target)) return new URL(target).href;
  const { host, port } = hostIn(target);
  return Object.assign(new URL(url), { hostname: host }, port && { port }).href;
}

/** Text that an everyday regular expression matches. */
function exampleOf(source: string): string {
  let text = source.replace(/\\d|\[0-9\]/g, '1').replace(/\\w|(?<!\\)\[(?:\\.|[^\]\\])*\]/g, 'x');
  text = text.replace(/(?<!\\)(?:\(\?:|\(\?<\w+>)/g, '(').replace(/(?<!\\)(?:[$^*+?]|\{[\d,]+\})/g, '');
  for (let before; before !== text;) text = (before = text).replace(/(?<!\\)\(([^()|]*)(?:\|[^()]*)?\)/g, '$1');
  return text
    .replace(/\|.*/, '')
    .replace(/\\(.)|(?<![a-z\d])\.|\.(?![a-z\d])/gi, (_, escaped?: string) => escaped ?? 'x');
}

/** Some addresses that a pattern matches. */
function examplesOf(pattern: string): string[] {
  const typed = regExpIn(pattern);
  const text = typed ? exampleOf(typed.source) : pattern.replace(/^\*:\/\/|:\*/g, '').replaceAll('*', 'x');
  const host = typed ? '' : partsOf(pattern).host;
  return [text, `https://${text}`, `http://${text}`, `https://${host || 'example.com'}/${text.replace(/^\//, '')}`]
    .filter(isAddress)
    .map((url) => new URL(url).href)
    .filter((url) => siteMatches(pattern, url));
}

/** The addresses that a request goes through, if that has no end. One that is sent to itself just loads. */
function loopFrom(start: string, all: Redirect[]): string[] | undefined {
  const chain = [start];
  for (let url = start; chain.length <= MOST_HOPS; chain.push(url)) {
    const redirect = all.find(({ pattern }) => siteMatches(pattern, url));
    const next = redirect && redirected(redirect, url);
    if (!next || !isAddress(next) || new URL(next).href === url) return undefined;
    url = new URL(next).href;
    if (chain.includes(url)) return [...chain, url];
  }
  return chain;
}

/** Fails if no browser would take a redirect, or if an example shows that it makes a loop with the others. */
export function checkRedirect(added: Redirect, others: Redirect[]): void {
  const { pattern, target } = added;
  const typed = regExpIn(pattern);
  if (typed) {
    const groups = groupsIn(typed.source);
    if (groups > MOST_GROUPS) fail('redirect.manyGroups', { most: MOST_GROUPS });
    const group = target.match(/\$\d/g)?.find((name) => name === '$0' || Number(name[1]) > groups);
    if (group) fail('redirect.noGroup', { group, pattern });
  } else if (/\$\d/.test(target)) fail('redirect.needsRegExp');
  else if (!isAddress(target)) hostIn(target);

  const all = [added, ...others].sort((a, b) => bySpecificity(a.pattern, b.pattern));
  for (const type of added.types) {
    const rivals = all.filter(({ types }) => types.includes(type));
    for (const example of examplesOf(pattern)) {
      const loop = loopFrom(example, rivals);
      if (loop) fail('redirect.loop', { chain: loop.slice(0, 4).map(clip).join(' → ') });
    }
  }
}

function rewriting({ pattern, target }: Redirect): {
  regexFilter?: string;
  to: Browser.declarativeNetRequest.Redirect;
} {
  const source = regExpIn(pattern)?.source;
  if (!source) return { to: isAddress(target) ? { url: new URL(target).href } : { transform: hostIn(target) } };
  const substitution = (shift: number): string =>
    target.replaceAll('\\', '\\\\').replace(/\$([1-9])/g, (_, group: string) => `\\${Number(group) + shift}`);
  // Chromium replaces the match, and Firefox the whole address.
  return import.meta.env.FIREFOX
    ? {
        regexFilter: `^(.*?)(?:${source})(.*)`,
        to: { regexSubstitution: `\\1${substitution(1)}\\${groupsIn(source) + 2}` },
      }
    : { to: { regexSubstitution: substitution(0) } };
}

export function redirectRules(config: Config): Planned[] {
  return allRedirects(config).map((redirect, rank) => {
    const { to, ...filter } = rewriting(redirect);
    return {
      line: redirectLine(redirect),
      rule: {
        priority: PRIORITY.redirect - rank,
        condition: { ...addressesOf(redirect.pattern), ...filter, resourceTypes: browserTypes(redirect.types) },
        action: { type: 'redirect', redirect: to },
      },
    };
  });
}
