import * as z from 'zod/mini';
import { isRestricted } from '@/lib/browser/tabs/reach.background';
import { optionValues, patternOf } from '@/lib/core/config/config';
import { enabled, passkeys } from '@/lib/core/config/core.commands';
import { siteMatches } from '@/lib/core/config/site-pattern';
import { execute } from '@/lib/core/dispatch/dispatch.background';
import { fail } from '@/lib/core/i18n/errors';
import { protect } from '@/lib/core/keys/literal';
import { message } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { clip } from '@/lib/core/text/clip';
import { checkedPattern } from '@/lib/language/commands/modifiers.commands';

/** How Vimana stands on the page in a tab. */
export interface SiteState {
  /** The browser lets no extension run there. */
  restricted: boolean;
  enabled: boolean;
  passkeys: string;
  /** The strongest rule that decides either of these, or else the site itself. */
  pattern: string;
}

function siteOf(url: string): string {
  const { protocol = '', host = '', hostname = '' } = URL.parse(url) ?? {};
  if (!/^https?:$/.test(protocol)) return `${protocol}//${hostname}/*`;
  // On one machine, each port is a site of its own.
  return host;
}

export async function siteState(tab: Tab, restricted: boolean): Promise<SiteState> {
  const { url = '' } = tab;
  const config = await configFor(tab);
  const decides = (scope: string): boolean =>
    [enabled, passkeys].some(({ name }) => config.get(optionValues, name, scope) !== undefined);
  const [rule] = config
    .scopes(optionValues, url)
    .filter(decides)
    .flatMap((scope) => patternOf(scope) ?? []);
  return {
    restricted,
    enabled: config.option(enabled, url),
    passkeys: config.option(passkeys, url),
    pattern: rule ?? siteOf(url),
  };
}

export const readSite = message({
  name: 'popup.site',
  from: 'pages',
  input: z.null(),
  handle: async (_, { tab }) => siteState(tab, await isRestricted(tab)),
});

/** Writes a `:site` rule, or only removes one where that has the same effect. */
export const changeSite = message({
  name: 'popup.change',
  from: 'pages',
  input: z.object({ pattern: z.string(), enabled: z.optional(z.boolean()), passkeys: z.optional(z.string()) }),
  async handle({ pattern, ...wanted }, sender): Promise<SiteState> {
    const { tab } = sender;
    if (!siteMatches(checkedPattern(pattern), tab.url ?? '')) fail('popup.otherSite', { pattern: clip(pattern) });
    const set = (setting: string): Promise<void> =>
      execute({ ex: `site ${protect(pattern)} set ${setting}` }, { ...sender, category: 'config' });
    for (const name of ['enabled', 'passkeys'] as const) {
      const value = wanted[name];
      if (value === undefined) continue;
      const holds = async (): Promise<boolean> => (await siteState(tab, false))[name] === value;
      if (value === { enabled, passkeys }[name].default) await set(`${name}&`);
      if (!(await holds())) await set(`${name}=${protect(String(value))}`);
      if (!(await holds())) fail('popup.overruled', { name });
    }
    return siteState(tab, false);
  },
});
