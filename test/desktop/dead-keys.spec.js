import { status, stored } from '../e2e/support/helpers.js';
import { expect, test } from './support/index.js';

test('a macro records a letter typed with a dead key, except in a password', async ({ app, display, visit }) => {
  await display.useDeadKeys();
  const tab = await visit('<form><input><input type="password"></form>');
  const values = () => tab.evaluate(() => [...document.querySelectorAll('input')].map(({ value }) => value));
  await display.keys('qa1gi');
  await expect.poll(() => status(tab)).toContain('INSERT');
  for (const next of ['s<Tab>', 's<Esc>q']) {
    await display.keys('caf');
    await display.xdotool('key', '--delay', 200, 'dead_acute', 'e');
    await display.keys(next);
  }
  await expect.poll(values).toEqual(['cafés', 'cafés']);
  await expect.poll(() => stored(app, 'macros')).toEqual({ a: '1gicafés<Tab><Esc>' });

  await tab.evaluate(() => document.forms[0].reset());
  await display.keys('@a');
  await expect.poll(values).toEqual(['cafés', '']);
});
