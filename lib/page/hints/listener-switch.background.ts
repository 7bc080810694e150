import { service } from '@/lib/core/messaging/message.background';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { matchPatternsWhere, updateContentScript } from '@/lib/core/rc/registration.background';
import { configFor, onConfigChange } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { hintlisteners } from './hints.commands';

const runInTurn = createTaskQueue();

/**
 * Frames learn their options only after the page's first scripts have run, which is too late to remove the listener
 * hook. So on sites where 'hintlisteners' is off, the browser runs a second content script that removes the hook before
 * the page's scripts run.
 */
async function registerUnhookScript(): Promise<void> {
  const where = matchPatternsWhere(await configFor(), hintlisteners, false);
  await updateContentScript('unhook', { js: ['unhook.js'], allFrames: true, ...where });
}

export const listenerSwitch = service(() => {
  onConfigChange(() => runInTurn(registerUnhookScript));
  void isStartUp().then((isStartingUp) => (isStartingUp ? runInTurn(registerUnhookScript) : undefined));
});
