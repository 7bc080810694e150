import { browser } from 'wxt/browser';
import { type Config, optionValues } from '@/lib/core/config/config';
import { frameScriptIn } from '@/lib/core/frame/inject.background';
import { inEveryFrame } from '@/lib/core/messaging/frames.background';
import { service } from '@/lib/core/messaging/message.background';
import { queryTabs } from '@/lib/core/messaging/tabs.background';
import { inTurn } from '@/lib/core/messaging/timing';
import { keepRegistered, pagesWhere } from '@/lib/core/rc/registration.background';
import { configFor, hasUnsaved, onConfigChange } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { darkmode, freeselect, usermode, userStyles } from './styles.commands';
import type { StylesChunk } from './styles.frame';

const OPTIONS = [darkmode, usermode, freeselect];
const turn = inTurn();

/** Whether any setting asks for the chunk on a page, or without a URL, on some page. */
function isWanted(config: Config, url?: string): boolean {
  const scopes = config.scopes(optionValues);
  const isOn = (option: (typeof OPTIONS)[number]): boolean =>
    config.option(option, url) ||
    (url === undefined && scopes.some((scope) => config.get(optionValues, option.name, scope)));
  return OPTIONS.some(isOn) || config.scopes(userStyles, url).length > 0;
}

async function update(): Promise<void> {
  const [shared, differs] = await Promise.all([configFor(), hasUnsaved()]);
  let wanted = isWanted(shared);
  for (const tab of wanted || differs ? await queryTabs({ discarded: false }) : []) {
    const config = differs ? await configFor(tab) : shared;
    wanted ||= isWanted(config);
    // Our own pages follow the colour scheme. A page that has the chunk already hears of changes by itself.
    if (isWanted(config, tab.url ?? '') && !tab.url?.startsWith(browser.runtime.getURL('/')))
      frameScriptIn(tab.id)
        .then(() => inEveryFrame<StylesChunk>('styles', tab.id).start())
        .catch(() => undefined);
  }
  await Promise.all([
    // Site rules go by the tab's URL, which a match pattern cannot say of a subframe. The frame script starts only once.
    keepRegistered('styles', {
      js: ['frame.js', 'chunk-styles.js'],
      matches: wanted ? ['<all_urls>'] : [],
      allFrames: true,
      matchOriginAsFallback: true,
    }),
    keepRegistered('veil', { js: ['veil.js'], ...pagesWhere(shared, darkmode, true) }),
  ]);
}

export const styleScripts = service(() => {
  onConfigChange(() => turn(update));
  void isStartUp().then((first) => (first ? turn(update) : undefined));
});
