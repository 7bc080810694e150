import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchFilmed } from '../camera.js';
import { median, printTable } from '../figures.js';

const FLOOR = { name: 'floor', extension: path.join(import.meta.dirname, '../floor') };
/** Some extensions open a page of their own when they are installed. */
const WELCOME_TIME = 1500;

const repeat = (count, markup) => Array.from({ length: count }, (_, index) => markup(index)).join('');
const dense = () => `<body style="font: 12px sans-serif">${repeat(1000, (n) => `<a href="/${n}">link ${n}</a> `)}`;
const article = (paragraphs) =>
  repeat(
    paragraphs,
    (n) => `<p>Paragraph <b>${n}</b> has <a href="/a${n}">one link</a> and <a href="/b${n}">another</a>.</p>`,
  );

/** The time from the first `f` on a freshly loaded page, scrolled halfway, to the frame that shows the labels. */
export default async function hints(bench) {
  const { site, vimana, peers, runs = 7, only } = bench;
  const pages = Object.entries({
    'library/os.html': '/python/library/os.html',
    'genindex-all.html': '/python/genindex-all.html',
    'contents.html': '/python/contents.html',
    '1,000 links on screen': site.page(dense()),
    '1,000 paragraphs': site.page(article(1000)),
    '10,000 paragraphs': site.page(article(10_000)),
  }).filter(([name]) => name.includes(only));

  const contenders = [];
  for (const { name, extension } of [FLOOR, vimana, ...peers]) {
    contenders.push({ name, ...(await launchFilmed(bench, { extension })) });
  }
  await sleep(WELCOME_TIME);

  const [totals, aboveFloor] = [[], []];
  for (const [page, url] of pages) {
    const times = contenders.map(() => []);
    // In turns, so that a busy spell of the machine slows all alike.
    for (let run = 0; run < runs; run++) {
      for (const [index, { app, timeKey }] of contenders.entries()) {
        await app.tab.activate();
        await app.tab.open(url);
        await app.tab.evaluate(() =>
          scrollTo({ top: (document.documentElement.scrollHeight - innerHeight) / 2, behavior: 'instant' }),
        );
        times[index].push(await timeKey('f'));
        await app.tab.open('about:blank');
      }
    }
    console.error(`${page}: ${times.map((samples) => samples.map(Math.round).join(' ')).join(' | ')}`);
    const medians = times.map((samples) => (samples.some(Number.isNaN) ? NaN : median(samples)));
    const cell = (time) => (Number.isNaN(time) ? 'no labels' : Math.round(time));
    const row = (less, from) => ({
      page,
      ...Object.fromEntries(contenders.map(({ name }, index) => [name, cell(medians[index] - less)]).slice(from)),
    });
    totals.push(row(0, 0));
    aboveFloor.push(row(medians[0], 1));
  }
  console.log(`Milliseconds from the key to the labels, median of ${runs}:\n`);
  printTable(totals);
  console.log('Above the floor:\n');
  printTable(aboveFloor);
}
