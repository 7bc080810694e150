import { deliverKeys } from './key-delivery.js';
import { pressEvents, strokes } from './keyboard.js';
import { until } from './wait.js';

/** Opens the real toolbar popup. `text` gives undefined once that has closed. */
export async function openPopup(app) {
  const read = (browser, selector) =>
    browser.extension.getViews({ type: 'popup' })[0]?.document.querySelector(selector)?.textContent;
  const text = (selector) => app.api(read, selector);
  const { page: front } = await app.activeTab();
  // Firefox's keys enter at the window, so they work the browser's shortcut.
  if (app.name === 'firefox') await front.sendKeys(strokes('<A-S-o>').flatMap(pressEvents));
  else await app.api((browser) => browser.action.openPopup());
  await until('the popup', () => text('.site-form'));
  // Under remote control, Firefox gives no extension's popup the keyboard by itself.
  const focusPopup = () => {
    const popup = Services.wm.getMostRecentBrowserWindow().document.querySelector('.webextension-popup-browser');
    popup?.focus();
    return popup?.closest('panel').state === 'open' && Services.focus.focusedElement === popup;
  };
  if (app.name === 'firefox') await until('the popup to have the focus', () => app.driver.privileged(focusPopup));
  const page = app.name === 'firefox' ? front : await app.driver.popupPage();
  async function keys(notation) {
    await app.settle();
    await deliverKeys(page, strokes(notation).flatMap(pressEvents));
  }
  return { page, text, keys };
}
