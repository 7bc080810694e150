import { browser } from 'wxt/browser';
import { goInWindow } from '@/lib/browser/open/go.background';
import { newTabUrl, openWindow } from '@/lib/browser/tabs/open.background';
import { booleanOption } from '@/lib/core/config/option';
import { onOff } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { queryTabs } from '@/lib/core/messaging/tabs.background';

/** `configFor` switches this option on in private windows. */
export const privateOption = booleanOption({
  name: 'private',
  default: false,
  global: true,
  command: (on) => `privatemode ${on ? 'on' : 'off'}`,
});

export const privatemode = command({
  name: 'privatemode',
  leaves: 'browserChooses',
  args: { state: onOff },
  async run({ args, tab }) {
    const activeTabs = await queryTabs({ active: true });
    const privateTabs = activeTabs.filter(({ incognito }) => incognito);
    if (args.state) {
      const url = await newTabUrl({ ...tab, incognito: true });
      if (!privateTabs[0]) await goInWindow(url ? [{ url }] : [], true);
      else if (!tab.incognito) await browser.windows.update(privateTabs[0].windowId, { focused: true });
      return;
    }
    // Closing the last window would end the browser.
    if (privateTabs.length === activeTabs.length)
      await openWindow(await newTabUrl({ ...tab, incognito: false }), false);
    await Promise.all(privateTabs.map(({ windowId }) => browser.windows.remove(windowId)));
  },
});
