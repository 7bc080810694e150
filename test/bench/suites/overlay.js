import { setTimeout as sleep } from 'node:timers/promises';
import { launchFilmed } from '../camera.js';
import { median, printTable } from '../figures.js';

const WELCOME_TIME = 1500;
/** The share of the screen that must change. The smallest bar takes three times as much. */
const BAR = 0.01;
/** Surfingkeys has its bar on `t`. */
const keyFor = (name) => (name === 'Vimana' ? ':' : /surfingkeys/i.test(name) ? 't' : 'o');

/** From the key to the first frame that shows the bar, on a page whose colour no bar has. */
export default async function overlay(bench) {
  const { site, vimana, peers, runs = 5 } = bench;
  const page = site.page('<body style="background: #4a8"><p>A page');
  const rows = [];
  for (const { name, extension } of [vimana, ...peers]) {
    const { app, timeKey } = await launchFilmed(bench, { extension });
    await sleep(WELCOME_TIME);
    const { tab } = app;
    const open = async () => {
      const time = await timeKey(keyFor(name), { area: BAR });
      await tab.keys('<Esc>');
      return time;
    };
    const load = async (query) => {
      await tab.activate();
      await tab.open(`${page}?${query}`);
      await sleep(500);
    };
    const samples = { 'stopped worker': [], 'fresh page': [], again: [] };
    for (let run = 0; run < runs; run++) {
      await load(`cold-${run}`);
      // Some peers start theirs again at once. That is to their credit.
      await app.driver.stopWorker();
      samples['stopped worker'].push(await open());
      await load(run);
      samples['fresh page'].push(await open());
      samples.again.push(await open());
    }
    const cell = (times) => (times.some(Number.isNaN) ? 'not shown' : median(times));
    rows.push({ name, ...Object.fromEntries(Object.entries(samples).map(([when, times]) => [when, cell(times)])) });
    await app.close();
  }
  console.log(`Milliseconds from the key to the bar, median of ${runs}:\n`);
  printTable(rows);
}
