import { setTimeout as sleep } from 'node:timers/promises';
import { commandLine } from '../../e2e/support/helpers.js';
import { until } from '../../e2e/support/wait.js';
import { printTable } from '../figures.js';

const PAGE = Array.from({ length: 20 }, (_, at) => `<p>Some text with <a href="#${at}">a link</a>`).join('');

/** The heap of one target after a collection, and the nodes and listeners of its process. */
async function weigh({ cdp }, type, urlStart) {
  const { targetInfos } = await cdp.send('Target.getTargets', { filter: [{ type }] });
  const { targetId } = targetInfos.find(({ url }) => url.startsWith(urlStart));
  const { sessionId } = await cdp.send('Target.attachToTarget', { targetId, flatten: true });
  for (let pass = 0; pass < 3; pass++) await cdp.send('HeapProfiler.collectGarbage', {}, sessionId);
  const { usedSize, embedderHeapUsedSize } = await cdp.send('Runtime.getHeapUsage', {}, sessionId);
  const counters = type === 'service_worker' ? {} : await cdp.send('Memory.getDOMCounters', {}, sessionId);
  await cdp.send('Target.detachFromTarget', { sessionId });
  return { kilobytes: (usedSize + embedderHeapUsedSize) / 1000, ...counters };
}

/** Hints are shown and cancelled, a search is typed and made, and a command is typed and run. */
async function round(tab) {
  // Unlike `tab.ui`, this leaves the debugger holding no node.
  const framesPass = () => tab.evaluate(() => new Promise(requestAnimationFrame));
  const lineIs = (text) => until(`the line "${text}"`, async () => (await commandLine(tab)) === text);
  await tab.burst('f');
  await framesPass();
  await tab.burst('<Esc>/link');
  await lineIs('link');
  await tab.burst('<CR>');
  await lineIs(undefined);
  await tab.burst(':nohlsearch');
  await lineIs('nohlsearch');
  await tab.burst('<CR>');
  await lineIs(undefined);
}

/** Whether anything piles up. `--runs` is the number of rounds. */
export default async function memory({ browser, launch, runs = 1000 }) {
  if (browser !== 'chromium') return console.log('This suite reads Chromium’s heaps, and does not run in Firefox.');
  const app = await launch();
  // The first tab leaves the focus in the address bar.
  const [tab, { driver }] = [await app.newTab(), app];
  const url = await tab.html(PAGE);
  const rows = [];
  for (let done = 1; done <= runs; done++) {
    await round(tab);
    if (done % Math.ceil(runs / 5) !== 0 && done !== Math.ceil(runs / 10)) continue;
    await sleep(500);
    const page = await weigh(driver, 'page', url);
    const overlay = await weigh(driver, 'iframe', driver.origin);
    rows.push({
      rounds: done,
      'page kB': page.kilobytes,
      nodes: page.nodes,
      listeners: page.jsEventListeners,
      'overlay kB': overlay.kilobytes,
      'its nodes': overlay.nodes,
      'worker kB': (await weigh(driver, 'service_worker', driver.origin)).kilobytes,
    });
  }
  printTable(rows);
}
