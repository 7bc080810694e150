import { median, percentile, printTable } from '../figures.js';

/** A configuration of every kind of line, most of them mappings. */
function rcOf(lines) {
  const name = (index) => index.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]);
  const kinds = [
    (n) => `nnoremap ,${n} <Cmd>scroll down<CR>`,
    (n) => `map -description "Open ${n}" <Leader>${n} :tabopen example.com/${n}<CR>`,
    (n) => `nmap g<C-x>${n} 3j`,
    (n) => `inoremap <C-g>${n} ${n}`,
    (n) => `" A comment on ${n}`,
    (n) => `set scrollstep=${n.length}0 notimeout timeout`,
    (n) => `site ${n.slice(-2)}.example.com nmap ,${n} G`,
    (n) => `command! -nargs=* Do${n} open ${n} <args>`,
    (n) => `iabbrev x${n} the word ${n}`,
    (n) => `let v${n} = "${n}" . 1`,
  ];
  return Array.from({ length: lines }, (_, index) => kinds[index % kinds.length](name(index))).join('\n');
}

const timeMessage = async (browser, name, input) => {
  const start = performance.now();
  const { error, value } = await browser.runtime.sendMessage({ to: 'background', name, input });
  if (error || value?.length) throw new Error(error ?? JSON.stringify(value[0]));
  return performance.now() - start;
};

/** From the key's own time stamp to the page's listener, which runs after ours. */
async function keyTimes(tab) {
  await tab.html(
    `<script>times = []; addEventListener('keydown', (e) => times.push(performance.now() - e.timeStamp))</script>`,
    {
      headers: { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' },
      host: 'localhost',
    },
  );
  await new Promise((resolve) => setTimeout(resolve, 500));
  await tab.keys('w'.repeat(301));
  return tab.evaluate(() => window.times);
}

export default async function rc({ launch, runs = 7 }) {
  const app = await launch();
  const rows = [];
  for (const lines of [0, 10_000]) {
    const text = rcOf(lines);
    const [cold, warm, saving] = [[], [], []];
    for (let run = 0; run < runs; run++) {
      await app.setRc('');
      await app.stopWorker();
      await app.api(timeMessage, 'rc.check', { text: '' });
      cold.push(await app.api(timeMessage, 'rc.check', { text, errorsOnly: true }));
      warm.push(await app.api(timeMessage, 'rc.check', { text, errorsOnly: true }));
      saving.push(await app.api(timeMessage, 'rc.save', { text }));
    }
    const [first, ...keys] = await keyTimes(app.tab);
    rows.push({
      lines: String(lines),
      'compile, new worker': median(cold),
      'compile again': median(warm),
      'save and publish': median(saving),
      'first key': first,
      key: median(keys),
      'key, p95': percentile(keys, 0.95),
    });
  }
  printTable(rows);
}
