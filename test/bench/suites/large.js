import { setTimeout as sleep } from 'node:timers/promises';
import { launchFilmed } from '../camera.js';
import { median, printTable } from '../figures.js';

/** A person takes about this long from one key to the next. */
const REACTION = 400;
const FRAMES = 150;
/** The shares of the picture that must change. */
const [MATCH_AREA, FIELD_AREA] = [0.0003, 0.01];

/** A shadow needs no layout, which would take most of the time. Firefox draws only 50 px of it. */
const FOCUS_STYLE = '<style>input:focus { box-shadow: 0 0 0 300px red }</style>';
const paragraphs = (nodes) => '<p><span>some</span> <b>text</b> <a href="/">link</a></p>'.repeat(nodes / 4);

/** From the keys to its effect on screen, on pages of many elements or many frames. */
export default async function large(bench) {
  const { site, vimana, peers, runs = 3, only } = bench;
  const frames = (text) => `<iframe width="90" height="40" src="${site.page(text)}"></iframe>`;
  const match = '<b style="font-size: 30px">zzz</b>';
  const cases = {
    'gi, 20,000 elements': [`${FOCUS_STYLE}<input>${paragraphs(20_000)}`, '', 'gi'],
    'gi, 200,000 elements': [`${FOCUS_STYLE}<input>${paragraphs(200_000)}`, '', 'gi'],
    [`/, match above ${FRAMES} frames`]: [`<p>${match}</p>${frames('hay').repeat(FRAMES)}`, '/', 'z'],
    [`/, match in the third of ${FRAMES} frames`]: [
      frames('hay').repeat(2) + frames(match) + frames('hay').repeat(FRAMES - 3),
      '/',
      'z',
    ],
  };
  const rows = Object.keys(cases)
    .filter((title) => title.includes(only))
    .map((title) => ({ case: title }));
  for (const { name, extension } of [vimana, ...peers]) {
    const { app, timeKey } = await launchFilmed(bench, { extension });
    for (const row of rows) {
      const [markup, opening, timed] = cases[row.case];
      const times = [];
      for (let run = 0; run < runs; run++) {
        const tab = await app.newTab(site.page(markup));
        await app.tab.close();
        app.tab.page = tab.page;
        await sleep(REACTION);
        if (opening) await tab.keys(opening).then(() => sleep(REACTION));
        times.push(await timeKey(timed, { area: opening ? MATCH_AREA : FIELD_AREA }));
      }
      row[name] = times.some(Number.isNaN) ? 'not shown' : median(times);
    }
    await app.close();
  }
  console.log(`Milliseconds, median of ${runs}:\n`);
  printTable(rows);
}
