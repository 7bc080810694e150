import { ClosedError, GoneError } from './protocol.js';
import { until } from './wait.js';

/**
 * Sends key events to a page, and throws if that fails. The one exception is a tab that closes while it has the keys,
 * as after `x`: it cannot confirm them.
 */
export async function deliverKeys(page, events) {
  try {
    await page.sendKeys(events);
  } catch (error) {
    if (!(error instanceof GoneError) || error instanceof ClosedError) throw error;
    await until('the tab to close', () => page.isClosed(), 2000).catch(() => Promise.reject(error));
  }
}
