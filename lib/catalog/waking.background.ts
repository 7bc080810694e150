import { browser } from 'wxt/browser';
import { assignsSites } from '@/lib/containers/in-use.background';
import { PAGE_REQUESTS, wakeOn } from '@/lib/messaging/events.background';

/** Firefox wakes the worker only for what it listened to in its first turn, which is before the services are there. */
export function wakeForServices(): void {
  const { bookmarks, permissions, runtime, tabs, webNavigation, webRequest, windows } = browser;
  const events = [
    browser.alarms.onAlarm,
    bookmarks.onChanged,
    bookmarks.onCreated,
    bookmarks.onRemoved,
    browser.commands.onCommand,
    browser.history.onVisitRemoved,
    permissions.onAdded,
    permissions.onRemoved,
    runtime.onInstalled,
    runtime.onStartup,
    browser.storage.sync.onChanged,
    tabs.onActivated,
    tabs.onCreated,
    tabs.onRemoved,
    tabs.onReplaced,
    tabs.onUpdated,
    webNavigation.onBeforeNavigate,
    webNavigation.onCommitted,
    webNavigation.onCompleted,
    webNavigation.onDOMContentLoaded,
    webNavigation.onErrorOccurred,
    webNavigation.onHistoryStateUpdated,
    webNavigation.onReferenceFragmentUpdated,
    windows.onFocusChanged,
    windows.onRemoved,
    // These appear only once their permission is granted.
    (browser.downloads as typeof browser.downloads | undefined)?.onChanged,
    runtime.onUserScriptMessage as typeof runtime.onUserScriptMessage | undefined,
  ];
  for (const event of events) if (event) wakeOn(event);
  wakeOn(webRequest.onHeadersReceived, PAGE_REQUESTS, ['responseHeaders']);
  try {
    if (assignsSites()) wakeOn(webRequest.onBeforeRequest, PAGE_REQUESTS, ['blocking']);
  } catch {
    // The permission has been revoked. It is asked for when the browser next starts.
  }
}
