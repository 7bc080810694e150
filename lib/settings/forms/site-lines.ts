import { sitePattern } from '@/lib/core/config/site-pattern';
import { fail } from '@/lib/core/i18n/errors';
import { buildSetLine } from './set-line';
import type { SiteOption, SiteRow } from './site-rows';

/** Returns the pattern for what the user typed as a site, or fails. The address of a home page means its whole site. */
export function patternFromTyped(typed: string): string {
  const pattern = typed.trim().replace(/^(?:https?:\/\/)?([^/*]+)\/?$/i, (_, host: string) => host.toLowerCase());
  if (/\s/.test(pattern)) fail('site.badHost', { pattern });
  sitePattern(pattern);
  return pattern;
}

/** A site is listed only while it has a rule, so a site with nothing else to say gets this one. */
export function buildEnabledLine(pattern: string, enabled: string): string {
  return `site ${pattern} ${buildSetLine('enabled', enabled, true)}`;
}

/** Returns the lines that give a site's option a value. A value that the site would inherit needs no rule. */
export function buildSiteOptionLines({ pattern, options, rules }: SiteRow, name: SiteOption, value: string): string[] {
  const prefix = `site ${pattern} `;
  if (value !== options[name].inherited) return [prefix + buildSetLine(name, value, name !== 'passkeys')];
  const reset = `${prefix}set ${name}&`;
  if (rules.some(({ option }) => option !== name)) return [reset];
  return [reset, buildEnabledLine(pattern, options.enabled.inherited)];
}
