import { status, stored } from '../e2e/support/helpers.js';
import { expect, test } from './support/index.js';

test('a macro records a letter typed with a dead key, except in a password', async ({ app, display, visit }) => {
  const tab = await visit('<input><input type="password">');
  const values = () => tab.evaluate(() => [...document.querySelectorAll('input')].map(({ value }) => value));
  await display.keys('qagi');
  await expect.poll(() => status(tab)).toContain('INSERT');
  for (const next of ['s<Tab>', 's<Esc>q']) {
    await display.keys('caf');
    await display.xdotool('key', '--delay', 200, 'dead_acute', 'e');
    await display.keys(next);
  }
  await expect.poll(values).toEqual(['cafés', 'cafés']);
  await expect.poll(() => stored(app, 'macros')).toEqual({ a: 'gicafés<Tab><Esc>' });

  await visit('<input><input type="password">');
  await display.keys('@a');
  await expect.poll(values).toEqual(['cafés', '']);
});
