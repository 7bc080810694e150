import { setTimeout as sleep } from 'node:timers/promises';
import { launchFilmed } from '../camera.js';
import { median, printTable } from '../figures.js';
import { longestTask } from '../trace.js';

const WELCOME_TIME = 1500;
/** A person takes about this long from `/` to the first letter. */
const REACTION = 400;

function watchTasks() {
  const { port1, port2 } = new MessageChannel();
  let last = performance.now();
  window.longestTask = 0;
  port1.onmessage = () => {
    window.longestTask = Math.max(window.longestTask, performance.now() - last);
    last = performance.now();
    setTimeout(() => port2.postMessage(0), 4);
  };
  port2.postMessage(0);
}

/** Firefox has no trace. This gives the longest time for which the page took no message, which may span several tasks. */
async function longestStall({ tab }, action) {
  await tab.evaluate(watchTasks);
  await action();
  return tab.evaluate(() => window.longestTask);
}

/**
 * The time from a letter of the pattern to the frame that shows its match: for the first letter, which has tens of
 * thousands of matches, and for one that leads far down the page. And the longest task from `/` to the end.
 */
export default async function find(bench) {
  const { vimana, peers, runs = 5 } = bench;
  const rows = [];
  for (const { name, extension } of [vimana, ...peers]) {
    const { app, timeKey } = await launchFilmed(bench, { extension });
    await sleep(WELCOME_TIME);
    const samples = [];
    for (let run = 0; run < runs; run++) {
      const { tab } = app;
      const load = async () => {
        await tab.activate();
        await tab.open('about:blank');
        await tab.open('/python/contents.html');
        await sleep(REACTION);
      };
      const search = async (press) => {
        await tab.keys('/');
        await sleep(REACTION);
        const first = await press('e');
        await tab.keys('<BS>zo', { delay: REACTION / 2 });
        return [first, await press('n')];
      };
      // Filming and watching each take CPU from what the other measures, so they get a search each.
      await load();
      const times = await search(timeKey);
      await load();
      const watch = app.name === 'chromium' ? longestTask : longestStall;
      samples.push([...times, await watch(app, () => search((key) => tab.keys(key).then(() => sleep(2 * REACTION))))]);
    }
    const column = (index) => samples.map((sample) => sample[index]);
    const cell = (index) => (column(index).some(Number.isNaN) ? 'not shown' : median(column(index)));
    rows.push({
      extension: name,
      '/e': cell(0),
      '/zon': cell(1),
      'longest task': cell(2),
      'in any run': Math.max(...column(2)),
    });
    await app.close();
  }
  console.log(`contents.html, milliseconds, median of ${runs}:\n`);
  printTable(rows);
}
