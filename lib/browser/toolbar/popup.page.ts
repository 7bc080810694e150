import { browser } from 'wxt/browser';
import type { run } from '@/lib/core/dispatch/run.background';
import { isListing } from '@/lib/core/ex/output';
import { Settings } from '@/lib/core/frame/settings.frame';
import { t } from '@/lib/core/i18n/text';
import type { Stroke } from '@/lib/core/keys/types';
import { listen } from '@/lib/core/messaging/listen';
import { stub } from '@/lib/core/messaging/protocol';
import { insist } from '@/lib/core/messaging/send';
import { lineKeys } from '@/lib/ui/overlay/line-keys.frame';
import { CommandLine } from '@/lib/ui/overlay/line.overlay';
import { Panels } from '@/lib/ui/overlay/panels.overlay';
import { siteForm } from './site-form.page';
import type { readSite } from './site.background';

const site = (): ReturnType<typeof readSite.handle> => insist<typeof readSite>('popup.site', null);

/** The toolbar popup: a command line for the tab in front, which works where the page can have none. */
export async function showPopup(): Promise<void> {
  document.documentElement.lang = browser.i18n.getUILanguage();
  const settings = new Settings();
  const panels = new Panels(() => undefined);
  // The popup itself is what the command line takes for the frame that opened it.
  const line = new CommandLine(
    () => stub(async (name, event) => name === 'finished' && (await finished(event as { text?: string }), true)),
    panels,
  );

  async function open(strokes: Stroke[]): Promise<void> {
    await line.open({
      request: { id: Math.random(), prompt: ':', text: '', watch: false, keys: lineKeys(settings) },
      strokes: [],
    });
    await line.focus();
    await line.feed(strokes);
  }

  async function finished({ text }: { text?: string }): Promise<void> {
    if (text === undefined) return close();
    await open(await line.close());
    if (!text.trim()) return;
    await insist<typeof run>('ex.run', { id: Math.random(), line: text, typed: true });
    // The command may have begun to load another page.
    browser.tabs.onUpdated.addListener(makeWay);
    makeWay();
  }

  /** A page that can show the outcome needs the keys for it. */
  function makeWay(): void {
    void site().then(({ restricted }) => restricted || close());
  }

  listen(
    'popup',
    ({ output }) =>
      () =>
        void (isListing(output) ? panels.showListing(output) : panels.showNotice(output)),
  );

  const input = document.querySelector('input');
  input?.setAttribute('placeholder', t('popup.command'));
  input?.addEventListener('keydown', (event) => {
    if (input.value) return;
    const listed = document.querySelector('.listing')?.hasChildNodes();
    const paging = listed && /^Page(Up|Down)$/.test(event.key);
    if (paging) panels.page(event.key === 'PageUp' ? 'pageup' : 'pagedown');
    // With nothing to complete, Tab is the way to the other controls.
    if (paging || event.key === 'Tab') event.stopPropagation();
  });

  await settings.load();
  await open([]);
  document.body.append(siteForm(await site()));
}
