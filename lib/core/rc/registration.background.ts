import { type Browser, browser } from 'wxt/browser';
import { type Config, optionValues, patternOf } from '@/lib/core/config/config';
import { matchPatternsFor } from '@/lib/core/config/match-patterns';
import type { Option } from '@/lib/core/config/option';

type Script = Omit<Browser.scripting.RegisteredContentScript, 'id'>;

/** The pages on which an option has a value, as far as the browser's match patterns can say it. */
export function pagesWhere(config: Config, option: Option<boolean>, value: boolean): Script {
  const sitesWith = (wanted: boolean): string[] =>
    config
      .scopes(optionValues)
      .filter((scope) => config.get(optionValues, option.name, scope) === wanted)
      .flatMap((scope) => matchPatternsFor(patternOf(scope) ?? ''));
  if (config.option(option) !== value) return { matches: sitesWith(value) };
  const excludeMatches = sitesWith(!value);
  return { matches: ['<all_urls>'], ...(excludeMatches.length > 0 && { excludeMatches }) };
}

/** Has the browser run a script as pages start, which is before frames know their options. No matches means nowhere. */
export async function keepRegistered(id: string, script: Script): Promise<void> {
  const [present] = await browser.scripting.getRegisteredContentScripts({ ids: [id] });
  const reach = (one?: Script): string => String([one?.matches?.toSorted(), one?.excludeMatches?.toSorted()]);
  if (reach(present) === reach(script)) return;
  if (present) await browser.scripting.unregisterContentScripts({ ids: [id] });
  if (!script.matches?.length) return;
  await browser.scripting.registerContentScripts([{ id, js: [], runAt: 'document_start', ...script }]);
}
