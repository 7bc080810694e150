import axe from 'axe-core';
import { expect } from './index.js';

/** The texts of the elements that match and are on display. */
export const texts = (target, selector) =>
  target.evaluate(
    (selector) =>
      [...document.querySelectorAll(selector)]
        .filter((each) => each.checkVisibility())
        .map((each) => each.textContent.trim()),
    selector,
  );

export const shown = (target, selector) =>
  expect.poll(() => texts(target, selector).then((all) => all?.length), selector).toBeGreaterThan(0);

/** Presses keys on a button or a menu, which first gets the focus as it would by Tab. */
export async function pressOn(tab, selector, keys = '<CR>') {
  await shown(tab, selector);
  await tab.evaluate((selector) => document.querySelector(selector).focus(), selector);
  await tab.burst(keys);
}

/** Replaces the text of a field. */
export async function typeInto(tab, selector, keys) {
  await shown(tab, selector);
  await tab.click(selector);
  await tab.evaluate((selector) => document.querySelector(selector).select(), selector);
  await tab.burst(keys);
}

/** What axe-core finds serious or critical, in light and in dark. */
export async function seriousFindings(tab) {
  if (!(await tab.evaluate(() => !!window.axe))) await tab.evaluate(new Function(axe.source));
  return tab.evaluate(async () => {
    const findings = [];
    for (const scheme of ['light', 'dark']) {
      for (const { style } of [document.documentElement, document.body]) style.colorScheme = scheme;
      const { violations } = await window.axe.run({
        resultTypes: ['violations'],
        ...(scheme === 'dark' && { runOnly: ['color-contrast', 'link-in-text-block'] }),
      });
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      findings.push(...serious.map(({ id, nodes }) => `${scheme} ${id}: ${nodes[0].html}`));
    }
    return findings;
  });
}
