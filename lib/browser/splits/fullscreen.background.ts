import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { report } from '@/lib/core/dispatch/log.background';
import { messageOf } from '@/lib/core/i18n/errors';
import { service } from '@/lib/core/messaging/message.background';
import { activeTab } from '@/lib/core/messaging/tabs.background';
import { inTurn } from '@/lib/core/messaging/timing';
import { configFor, onConfigChange } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { store } from '@/lib/core/storage/store.background';
import { fullscreen } from './options.commands';

/** The windows that were maximised before they filled the screen. */
const maximized = store({ key: 'fullscreen.maximized', area: 'session', schema: z.array(z.int()), initial: [] });
/** The value of 'fullscreen' that was last acted on. Other changes must not undo what the user did with F11. */
const followed = store({ key: 'fullscreen.followed', area: 'session', schema: z.boolean(), initial: false });

/** Without `wanted`, it switches. */
export async function setFullscreen(windowId: number, wanted?: boolean): Promise<void> {
  const { state } = await browser.windows.get(windowId);
  if (wanted === (state === 'fullscreen')) return;
  const before = (await maximized.read()).includes(windowId) ? 'maximized' : 'normal';
  await maximized.update((ids) => ids.filter((id) => id !== windowId).concat(state === 'maximized' ? windowId : []));
  await browser.windows.update(windowId, { state: state === 'fullscreen' ? before : 'fullscreen' });
}

async function followOption(): Promise<void> {
  const tab = await activeTab().catch(() => undefined);
  const wanted = (await configFor(tab)).option(fullscreen);
  if (!tab || wanted === (await followed.read())) return;
  await followed.write(wanted);
  await setFullscreen(tab.windowId, wanted);
}

export const fullscreenOption = service(() => {
  const turn = inTurn();
  const follow = (): Promise<void> =>
    turn(followOption).catch((error: unknown) => report({ level: 'error', text: messageOf(error) }, 'config'));
  onConfigChange(follow);
  void isStartUp().then(async (first) => (first && (await configFor()).option(fullscreen) ? follow() : undefined));
});
