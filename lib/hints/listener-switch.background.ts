import { keepRegistered, pagesWhere } from '@/lib/config/registration.background';
import { configFor, onConfigChange } from '@/lib/config/state.background';
import { service } from '@/lib/messaging/message.background';
import { inTurn } from '@/lib/messaging/timing';
import { isStartUp } from '@/lib/storage/start-up.background';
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
