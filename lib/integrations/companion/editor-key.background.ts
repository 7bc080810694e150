import { browser } from 'wxt/browser';
import type { Addition } from '@/lib/core/config/additions';
import { mappingKey } from '@/lib/core/config/mappings';
import { service } from '@/lib/core/messaging/message.background';
import { changeAddition, restoreAddition } from '@/lib/core/rc/state.background';
import { PERMISSION } from './host.background';

const OWNER = 'editor key';

async function addition(): Promise<Addition> {
  return { dormant: (await browser.permissions.contains(PERMISSION)) ? [] : [mappingKey('i', ['<C-i>'])] };
}

/** Ctrl+I means italics to most editors, so it is theirs until the companion is on. */
export const editorKey = service(() => {
  restoreAddition(OWNER, addition());
  for (const event of [browser.permissions.onAdded, browser.permissions.onRemoved]) {
    event.addListener(({ permissions }) => {
      if (permissions?.includes('nativeMessaging')) void addition().then((now) => changeAddition(OWNER, now));
    });
  }
});
