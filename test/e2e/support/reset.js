/** Each of these runs with the extension's APIs, between two tests. */

export async function closeOtherTabs(browser) {
  const tabs = await browser.tabs.query({});
  const newest = Math.max(...tabs.map(({ id }) => id));
  const others = tabs.map(({ id }) => id).filter((id) => id !== newest);
  await browser.tabs.remove(others);
  return others.length === 0;
}

/** Answers whether there was nothing to clear. */
export async function clearStorage(browser) {
  const areas = ['local', 'session', 'sync'].map((name) => browser.storage[name]);
  const used = await Promise.all(areas.map(async (area) => Object.keys(await area.get(null)).length > 0));
  await Promise.all(areas.filter((_, index) => used[index]).map((area) => area.clear()));
  // An alarm that one test leaves would wake the worker in the middle of another.
  await browser.alarms?.clearAll();
  const databases = await indexedDB.databases();
  const drop = ({ name }) =>
    new Promise((done) =>
      Object.assign(indexedDB.deleteDatabase(name), { onsuccess: done, onblocked: done, onerror: done }),
    );
  await Promise.all(databases.map(drop));
  return !used.includes(true) && databases.length === 0;
}

export async function clearBrowsingData(browser) {
  // The browser keeps these itself, and they are out of reach once their permissions are gone.
  const granted = (await browser.permissions.getAll()).permissions;
  if (granted.includes('declarativeNetRequestWithHostAccess')) {
    const removeRuleIds = (await browser.declarativeNetRequest.getDynamicRules()).map(({ id }) => id);
    if (removeRuleIds.length > 0) await browser.declarativeNetRequest.updateDynamicRules({ removeRuleIds });
  }
  if (granted.includes('contentSettings')) {
    const types = ['javascript', 'images', 'popups', 'notifications', 'camera', 'microphone', 'location'];
    await Promise.all(types.map((type) => browser.contentSettings[type].clear({})));
  }
  const [root] = (await browser.bookmarks?.getTree()) ?? [];
  const bookmarks = root?.children.flatMap((folder) => folder.children) ?? [];
  const optional = browser.runtime.getManifest().optional_permissions ?? [];
  const permissions = granted.filter((name) => optional.includes(name) && name !== 'clipboardRead');
  await Promise.all([
    browser.history?.deleteAll(),
    ...bookmarks.map(({ id, children }) => browser.bookmarks[children ? 'removeTree' : 'remove'](id)),
    permissions.length > 0 && browser.permissions.remove({ permissions }),
  ]);
}

/** Zoom is remembered by host, so it would outlive the tab. */
export async function resetZoom(browser) {
  const reset = async ({ id }) => (await browser.tabs.getZoom(id)) !== 1 && browser.tabs.setZoom(id, 0);
  await Promise.allSettled((await browser.tabs.query({})).map(reset));
}

/** Answers whether it is gone. A tab that has only just opened may not tell its URL yet. */
export async function closeTutorial(browser) {
  const tabs = await browser.tabs.query({});
  const open = tabs.filter(({ url, pendingUrl }) => (pendingUrl ?? url).endsWith('/tutorial.html'));
  await browser.tabs.remove(open.map(({ id }) => id));
  return (
    open.length === 0 &&
    !tabs.some(
      ({ url, title, status }) => url === 'about:blank' && (status === 'loading' || title.endsWith('tutorial.html')),
    )
  );
}
