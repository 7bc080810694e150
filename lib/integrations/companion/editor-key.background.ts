import { browser } from 'wxt/browser';
import type { Addition } from '@/lib/core/config/additions';
import { mappingKey } from '@/lib/core/config/mappings';
import { service } from '@/lib/core/messaging/message.background';
import { changeAddition, restoreAddition } from '@/lib/core/rc/state.background';
import { NATIVE_MESSAGING_PERMISSION } from './host.background';

const ADDITION_OWNER = 'editor key';

async function editorKeyAddition(): Promise<Addition> {
  return {
    dormant: (await browser.permissions.contains(NATIVE_MESSAGING_PERMISSION)) ? [] : [mappingKey('i', ['<C-i>'])],
  };
}

/** Ctrl+I means italics in most rich-text editors, so the key goes to the page until the companion is switched on. */
export const editorKey = service(() => {
  restoreAddition(ADDITION_OWNER, editorKeyAddition());
  for (const event of [browser.permissions.onAdded, browser.permissions.onRemoved]) {
    event.addListener(({ permissions }) => {
      if (permissions?.includes('nativeMessaging'))
        void editorKeyAddition().then((current) => changeAddition(ADDITION_OWNER, current));
    });
  }
});
