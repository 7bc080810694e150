import { browser } from 'wxt/browser';
import { optionValues, patternOf } from '@/lib/config/config';
import { configFor, onConfigChange } from '@/lib/config/state.background';
import { service } from '@/lib/messaging/message.background';
import { inTurn } from '@/lib/messaging/timing';
import { isStartUp } from '@/lib/storage/start-up.background';
import { hintlisteners } from './hints.commands';
import { matchPatternsFor } from './match-patterns';

const ID = 'unhook';
const turn = inTurn();

/**
 * Frames learn their options only after the page's first scripts have run. So where 'hintlisteners' is off, the browser
 * is told to run a second script, which takes the hook out again before those.
 */
async function register(): Promise<void> {
  const config = await configFor();
  const sitesWith = (value: boolean) =>
    config
      .scopes(optionValues)
      .filter((scope) => config.get(optionValues, hintlisteners.name, scope) === value)
      .flatMap((scope) => matchPatternsFor(patternOf(scope) ?? ''));
  const onByDefault = config.get(optionValues, hintlisteners.name) !== false;
  const [matches, excludeMatches] = onByDefault ? [sitesWith(false), []] : [['<all_urls>'], sitesWith(true)];

  const [present] = await browser.scripting.getRegisteredContentScripts({ ids: [ID] });
  if (String([present?.matches, present?.excludeMatches]) === String([matches, excludeMatches])) return;
  if (present) await browser.scripting.unregisterContentScripts({ ids: [ID] });
  if (!matches.length) return;
  const where = { matches, ...(excludeMatches.length && { excludeMatches }) };
  await browser.scripting.registerContentScripts([
    { id: ID, js: ['unhook.js'], runAt: 'document_start', allFrames: true, ...where },
  ]);
}

export const listenerSwitch = service(() => {
  onConfigChange(() => turn(register));
  void isStartUp().then((first) => (first ? turn(register) : undefined));
});
