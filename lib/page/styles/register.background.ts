import { browser } from 'wxt/browser';
import { type Config, optionValues } from '@/lib/core/config/config';
import { frameScriptIn } from '@/lib/core/frame/inject.background';
import { inEveryFrame } from '@/lib/core/messaging/frames.background';
import { service } from '@/lib/core/messaging/message.background';
import { queryTabs } from '@/lib/core/messaging/tabs.background';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { matchPatternsWhere, updateContentScript } from '@/lib/core/rc/registration.background';
import { configFor, hasUnsaved, onConfigChange } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { darkmode, freeselect, usermode, userStyles } from './styles.commands';
import type { StylesChunk } from './styles.frame';

const OPTIONS = [darkmode, usermode, freeselect];
const runInOrder = createTaskQueue();

/** Whether any setting needs the styles chunk on the page at `url` or, without a URL, on any page. */
function isWanted(config: Config, url?: string): boolean {
  const scopes = config.scopes(optionValues);
  const isOn = (option: (typeof OPTIONS)[number]): boolean =>
    config.option(option, url) ||
    (url === undefined && scopes.some((scope) => config.get(optionValues, option.name, scope)));
  return OPTIONS.some(isOn) || config.scopes(userStyles, url).length > 0;
}

async function updateStyleScripts(): Promise<void> {
  const [shared, hasUnsavedChanges] = await Promise.all([configFor(), hasUnsaved()]);
  let wanted = isWanted(shared);
  for (const tab of wanted || hasUnsavedChanges ? await queryTabs({ discarded: false }) : []) {
    const config = hasUnsavedChanges ? await configFor(tab) : shared;
    wanted ||= isWanted(config);
    // Extension pages follow the colour scheme instead. A page that already has the chunk notices changes itself.
    if (isWanted(config, tab.url ?? '') && !tab.url?.startsWith(browser.runtime.getURL('/')))
      frameScriptIn(tab.id)
        .then(() => inEveryFrame<StylesChunk>('styles', tab.id).start())
        .catch(() => undefined);
  }
  await Promise.all([
    // Site rules depend on the tab's URL, which a match pattern cannot test for a subframe, so all URLs match. Listing
    // frame.js again is harmless: the frame script starts only once.
    updateContentScript('styles', {
      js: ['frame.js', 'chunk-styles.js'],
      matches: wanted ? ['<all_urls>'] : [],
      allFrames: true,
      matchOriginAsFallback: true,
    }),
    updateContentScript('blackout', { js: ['blackout.js'], ...matchPatternsWhere(shared, darkmode, true) }),
  ]);
}

export const styleScripts = service(() => {
  onConfigChange(() => runInOrder(updateStyleScripts));
  void isStartUp().then((first) => (first ? runInOrder(updateStyleScripts) : undefined));
});
