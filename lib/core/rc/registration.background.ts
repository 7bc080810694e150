import { browser, type Browser } from 'wxt/browser';
import { type Config, optionValues, patternOf } from '@/lib/core/config/config';
import { matchPatternsFor } from '@/lib/core/config/match-patterns';
import type { Option } from '@/lib/core/config/option';

type ContentScriptSpec = Omit<Browser.scripting.RegisteredContentScript, 'id'>;

/** Match patterns for the pages on which an option has the given value, as far as match patterns can express that. */
export function matchPatternsWhere(config: Config, option: Option<boolean>, value: boolean): ContentScriptSpec {
  const sitesWith = (wanted: boolean): string[] =>
    config
      .scopes(optionValues)
      .filter((scope) => config.get(optionValues, option.name, scope) === wanted)
      .flatMap((scope) => matchPatternsFor(patternOf(scope) ?? ''));
  if (config.option(option) !== value) return { matches: sitesWith(value) };
  const excludeMatches = sitesWith(!value);
  return { matches: ['<all_urls>'], ...(excludeMatches.length > 0 && { excludeMatches }) };
}

/**
 * Registers a content script that runs as pages start, before frames know their options. Unregisters it if `script` has
 * no matches.
 */
export async function updateContentScript(id: string, script: ContentScriptSpec): Promise<void> {
  const [registered] = await browser.scripting.getRegisteredContentScripts({ ids: [id] });
  const patternsKey = (spec?: ContentScriptSpec): string =>
    String([spec?.matches?.toSorted(), spec?.excludeMatches?.toSorted()]);
  if (patternsKey(registered) === patternsKey(script)) return;
  if (registered) await browser.scripting.unregisterContentScripts({ ids: [id] });
  if (!script.matches?.length) return;
  await browser.scripting.registerContentScripts([{ id, js: [], runAt: 'document_start', ...script }]);
}
