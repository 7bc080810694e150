import { browser } from 'wxt/browser';
import { oneOf, optional } from '@/lib/ex/args';
import { command } from '@/lib/ex/command';
import { yank as yankText } from '@/lib/ex/registers.background';
import { fail } from '@/lib/i18n/errors';

export const back = command({
  name: 'ba[ck]',
  leaves: true,
  run: ({ tab }) => browser.tabs.goBack(tab.id).catch(() => fail('navigation.noEarlier')),
});
export const forward = command({
  name: 'fo[rward]',
  leaves: true,
  run: ({ tab }) => browser.tabs.goForward(tab.id).catch(() => fail('navigation.noLater')),
});
export const reload = command({
  name: 're[load]',
  bang: true,
  leaves: true,
  run: ({ tab, bang }) => browser.tabs.reload(tab.id, { bypassCache: bang }),
});

export const yank = command({
  name: 'y[ank]',
  args: { what: optional(oneOf(['url', 'title'])) },
  run: ({ args, tab, register }) => yankText(tab[args.what ?? 'url'] ?? '', register, tab),
});
