import { service } from '@/lib/core/messaging/message.background';
import { inTurn } from '@/lib/core/messaging/timing';
import { keepRegistered, pagesWhere } from '@/lib/core/rc/registration.background';
import { configFor, onConfigChange } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { hintlisteners } from './hints.commands';

const turn = inTurn();

/**
 * Frames learn their options only after the page's first scripts have run. So where 'hintlisteners' is off, the browser
 * is told to run a second script, which takes the hook out again before those.
 */
async function register(): Promise<void> {
  const where = pagesWhere(await configFor(), hintlisteners, false);
  await keepRegistered('unhook', { js: ['unhook.js'], allFrames: true, ...where });
}

export const listenerSwitch = service(() => {
  onConfigChange(() => turn(register));
  void isStartUp().then((first) => (first ? turn(register) : undefined));
});
