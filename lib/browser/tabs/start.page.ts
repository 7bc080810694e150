import { registerChunk } from '@/lib/core/frame/chunk';
import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { enableKeys, loadFrameScript } from '@/lib/ui/pages/keys.page';
import type { startPageKeys } from './start.background';
import { startPageChunk } from './start.frame';
import { OPEN_LINE_HASH } from './start-url';

export function enableStartPageKeys(): void {
  const opensLine = location.hash === OPEN_LINE_HASH;
  // Without this, going back to the page or reloading it opens the line again.
  if (opensLine) history.replaceState(null, '', location.pathname);
  enableKeys(() => loadFrameScript(() => registerChunk(startPageChunk, opensLine ? 'openLine' : undefined)));
}

/** Renders the page that a new tab shows: a list of the user's keys for opening, switching and closing tabs. */
export async function showStartPage(): Promise<void> {
  document.title = t('start.title');
  const actions = await sendWithRetry<typeof startPageKeys>('start.keys', null);
  const rows = actions.map(({ key, title }) => element('li', '', element('kbd', '', key), element('span', '', title)));
  const logo = Object.assign(element('img'), { src: '/icon/128.png', alt: '', width: 56, height: 56 });
  document.body.append(element('main', '', element('h1', '', logo, 'Vimana'), element('ul', '', ...rows)));
}
