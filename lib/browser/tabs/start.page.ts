import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';
import { insist } from '@/lib/core/messaging/send';
import type { keysOfCommands } from './start.background';

const SHOWN = ['open', 'buffer', 'tabprevious', 'tabnext', 'undo', 'tabclose', 'cmdline'] as const;

/** Fills the page that a new tab shows with the user's own keys for the ways on from there. */
export async function showStartPage(): Promise<void> {
  document.title = t('start.title');
  const keys = await insist<typeof keysOfCommands>('start.keys', [...SHOWN]);
  const rows = SHOWN.map((name) =>
    element('li', '', element('kbd', '', keys[name] ?? `:${name}`), element('span', '', t(`start.${name}`))),
  );
  const logo = Object.assign(element('img'), { src: '/icon/128.png', alt: '', width: 56, height: 56 });
  document.body.append(element('main', '', element('h1', '', logo, 'Vimana'), element('ul', '', ...rows)));
}
