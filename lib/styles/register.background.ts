import { type Browser, browser } from 'wxt/browser';
import { type Config, optionValues, patternOf } from '@/lib/config/config';
import { configFor, hasUnsaved, onConfigChange } from '@/lib/config/state.background';
import { matchPatternsFor } from '@/lib/hints/match-patterns';
import { inEveryFrame } from '@/lib/messaging/frames.background';
import { service } from '@/lib/messaging/message.background';
import { queryTabs } from '@/lib/messaging/tabs.background';
import { inTurn } from '@/lib/messaging/timing';
import { isStartUp } from '@/lib/storage/start-up.background';
import { darkmode, freeselect, usermode, userStyles } from './styles.commands';
import type { StylesChunk } from './styles.frame';

type Script = Browser.scripting.RegisteredContentScript;

const OPTIONS = [darkmode, usermode, freeselect];
const EVERYWHERE = ['<all_urls>'];
const turn = inTurn();

/** Whether any setting asks for the chunk on a page, or without a URL, on some page. */
function isWanted(config: Config, url?: string): boolean {
  const scopes = config.scopes(optionValues);
  const isOn = (option: (typeof OPTIONS)[number]): boolean =>
    config.option(option, url) || (url === undefined && scopes.some((scope) => config.get(optionValues, option.name, scope)));
  return OPTIONS.some(isOn) || config.scopes(userStyles, url).length > 0;
}

/** Frames learn their options some time after the first paint may come, so the browser is told where dark mode is on. */
function veilScript(config: Config): Script | undefined {
  const sitesWith = (value: boolean): string[] =>
    config
      .scopes(optionValues)
      .filter((scope) => config.get(optionValues, darkmode.name, scope) === value)
      .flatMap((scope) => matchPatternsFor(patternOf(scope) ?? ''));
  const [matches, excludeMatches] = config.option(darkmode) ? [EVERYWHERE, sitesWith(false)] : [sitesWith(true), []];
  if (matches.length === 0) return undefined;
  return { id: 'veil', js: ['veil.js'], matches, ...(excludeMatches.length > 0 && { excludeMatches }) };
}

/** Site rules go by the tab's URL, which a match pattern cannot say of a subframe. The frame script runs only once. */
const STYLES: Script = {
  id: 'styles',
  js: ['frame.js', 'chunk-styles.js'],
  matches: EVERYWHERE,
  allFrames: true,
  matchOriginAsFallback: true,
};

async function keepRegistered(id: string, script: Script | undefined): Promise<void> {
  const [present] = await browser.scripting.getRegisteredContentScripts({ ids: [id] });
  const reach = (one?: Script): string => String([one?.matches?.toSorted(), one?.excludeMatches?.toSorted()]);
  if (reach(present) === reach(script)) return;
  if (present) await browser.scripting.unregisterContentScripts({ ids: [id] });
  if (script) await browser.scripting.registerContentScripts([{ ...script, runAt: 'document_start' }]);
}

async function update(): Promise<void> {
  const [shared, differs] = await Promise.all([configFor(), hasUnsaved()]);
  let wanted = isWanted(shared);
  for (const tab of wanted || differs ? await queryTabs({ discarded: false }) : []) {
    const config = differs ? await configFor(tab) : shared;
    wanted ||= isWanted(config);
    // Our own pages follow the colour scheme. A page that has the chunk already hears of changes by itself.
    if (isWanted(config, tab.url ?? '') && !tab.url?.startsWith(browser.runtime.getURL('/')))
      inEveryFrame<StylesChunk>('styles', tab.id)
        .start()
        .catch(() => undefined);
  }
  await Promise.all([keepRegistered('styles', wanted ? STYLES : undefined), keepRegistered('veil', veilScript(shared))]);
}

export const styleScripts = service(() => {
  onConfigChange(() => turn(update));
  void isStartUp().then((first) => (first ? turn(update) : undefined));
});
