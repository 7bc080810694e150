import { expect } from './index.js';

export const labelTexts = async (tab) => (await tab.ui('.hint')).map(({ text }) => text);

/** Types keys that show hints, and gives the labels once there are that many. */
export async function showHints(tab, keys, count) {
  await tab.keys(keys);
  await expect.poll(() => labelTexts(tab)).toHaveLength(count);
  return tab.ui('.hint');
}
