import { browser } from 'wxt/browser';
import type { Notice } from '@/lib/core/ex/output';
import { type Envelope, unwrapReply } from '@/lib/core/messaging/protocol';
import type { Tab } from '@/lib/core/messaging/tabs.background';

function callEditor(tab: Tab, name: Extract<Envelope, { to: 'editor' }>['name']): Promise<unknown> {
  return unwrapReply(browser.tabs.sendMessage(tab.id, { to: 'editor', name } satisfies Envelope));
}

/** Whether a tab shows the rc editor of the options page. */
export async function showsEditor(tab: Tab): Promise<boolean> {
  if (!tab.url?.startsWith(browser.runtime.getURL('/options.html'))) return false;
  // Nothing answers until the editor's section has been visited.
  return !!(await callEditor(tab, 'isShown').catch(() => false));
}

/** Has the editor save its text, and fails if it cannot. The notice is a warning if the saved text has errors. */
export function saveEditorText(tab: Tab): Promise<Notice> {
  return callEditor(tab, 'save') as Promise<Notice>;
}
