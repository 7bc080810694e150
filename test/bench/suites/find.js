import { setTimeout as sleep } from 'node:timers/promises';
import { launchFilmed } from '../camera.js';
import { median, printTable } from '../figures.js';
import { longTasks } from '../gecko-profile.js';
import { scriptTasks } from '../trace.js';

const WELCOME_TIME = 1500;
/** A person takes about this long from `/` to the first letter. */
const REACTION = 400;

/**
 * The time from a letter of the pattern to the frame that shows its match: for the first letter, which has tens of
 * thousands of matches, and for one that leads far down the page. And the long tasks from `/` to the end.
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
      // In the same tab, the browser would collect the last copy of the page in the midst of any task.
      const load = async () => {
        const fresh = await app.newTab('/python/contents.html');
        await tab.close();
        tab.page = fresh.page;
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
      const watch = app.name === 'chromium' ? scriptTasks : longTasks;
      samples.push([...times, await watch(app, () => search((key) => tab.keys(key).then(() => sleep(2 * REACTION))))]);
    }
    const column = (index) => samples.map((sample) => sample[index]);
    const cell = (index) => (column(index).some(Number.isNaN) ? 'not shown' : median(column(index)));
    const tasks = column(2).flat();
    rows.push({
      extension: name,
      '/e': cell(0),
      '/zon': cell(1),
      'tasks over 50, in all runs': tasks.filter((length) => length > 50).length,
      'the longest': tasks.length > 0 ? Math.max(...tasks) : 'under 50',
    });
    await app.close();
  }
  console.log(`contents.html, milliseconds, median of ${runs}:\n`);
  printTable(rows);
}
