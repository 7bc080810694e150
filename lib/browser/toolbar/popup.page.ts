import { browser } from 'wxt/browser';
import type { run } from '@/lib/core/dispatch/run.background';
import { isListing } from '@/lib/core/ex/output';
import { FrameSettings } from '@/lib/core/frame/settings.frame';
import { t } from '@/lib/core/i18n/text';
import type { Stroke } from '@/lib/core/keys/types';
import { listen } from '@/lib/core/messaging/listen';
import { createRemoteProxy } from '@/lib/core/messaging/protocol';
import { sendAndForget, sendWithRetry } from '@/lib/core/messaging/send';
import { lineKeys } from '@/lib/ui/overlay/line-keys.frame';
import { CommandLine } from '@/lib/ui/overlay/line.overlay';
import { Panels } from '@/lib/ui/overlay/panels.overlay';
import type { popupReady } from './output.background';
import { siteForm } from './site-form.page';
import type { readSite } from './site.background';

const fetchSiteState = (): ReturnType<typeof readSite.handle> => sendWithRetry<typeof readSite>('popup.site', null);

/**
 * Renders the toolbar popup: a command line for the active tab, which also works on pages where Vimana cannot run.
 * `createOffer` gives what another feature has to offer for that tab, if anything.
 */
export async function showPopup(createOffer: () => Promise<HTMLElement | undefined>): Promise<void> {
  document.documentElement.lang = browser.i18n.getUILanguage();
  const settings = new FrameSettings();
  const panels = new Panels(() => undefined);
  // The command line reports to the frame that opened it. In the popup, this stub receives those calls.
  const line = new CommandLine(
    () =>
      createRemoteProxy(async (name, event) => {
        if (name !== 'finished') return false;
        await onLineFinished(event as { text?: string });
        return true;
      }),
    panels,
  );

  async function openLine(strokes: Stroke[]): Promise<void> {
    await line.open({
      request: { id: Math.random(), prompt: ':', text: '', watch: false, keys: lineKeys(settings) },
      strokes: [],
    });
    await line.focus();
    await line.feed(strokes);
  }

  async function onLineFinished({ text }: { text?: string }): Promise<void> {
    if (text === undefined) return close();
    await openLine(await line.close());
    if (!text.trim()) return;
    await sendWithRetry<typeof run>('ex.run', { id: Math.random(), line: text, typed: true });
    // The command may have begun to load another page.
    browser.tabs.onUpdated.addListener(closeUnlessRestricted);
    closeUnlessRestricted();
  }

  /** Closes the popup if the page can show the command's output, because the page then needs the keyboard focus. */
  function closeUnlessRestricted(): void {
    void fetchSiteState().then(({ restricted }) => {
      if (!restricted) close();
    });
  }

  listen('popup', ({ output }) => () => {
    if (isListing(output)) panels.showListing(output);
    else panels.showNotice(output);
  });

  const input = document.querySelector('input');
  input?.setAttribute('placeholder', t('popup.command'));
  input?.addEventListener('keydown', (event) => {
    if (input.value) return;
    const listed = document.querySelector('.listing')?.hasChildNodes();
    const paging = listed && /^Page(Up|Down)$/.test(event.key);
    if (paging) panels.page(event.key === 'PageUp' ? 'pageup' : 'pagedown');
    // While the line is empty there is nothing to complete, so Tab moves the focus to the other controls.
    if (paging || event.key === 'Tab') event.stopPropagation();
  });

  await settings.load();
  await openLine([]);
  sendAndForget<typeof popupReady>('popup.ready', null);
  const [state, offer] = await Promise.all([fetchSiteState(), createOffer()]);
  document.body.append(siteForm(state, offer));
}
