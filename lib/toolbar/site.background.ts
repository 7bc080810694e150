import * as z from 'zod/mini';
import { optionValues, patternOf } from '@/lib/config/config';
import { enabled, passkeys } from '@/lib/config/core.commands';
import { siteMatches } from '@/lib/config/site-pattern';
import { configFor } from '@/lib/config/state.background';
import { execute } from '@/lib/ex/dispatch.background';
import { clip } from '@/lib/ex/reader';
import { fail } from '@/lib/i18n/errors';
import { protect } from '@/lib/keys/literal';
import { checkedPattern } from '@/lib/language/modifiers.commands';
import { message } from '@/lib/messaging/message.background';
import type { Tab } from '@/lib/messaging/tabs.background';
import { isRestricted } from '@/lib/tabs/reach.background';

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
