import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { ROOT } from './browsers.js';

const svg = readFileSync(path.join(ROOT, 'assets/icon.svg'), 'utf8');
/** @type {Record<string, string>} */
const GREYS = { '#3f6df0': '#9a9ea8', '#23268f': '#70747e', '#ffc933': '#d9dbe0' };
const grey = svg.replace(/#[\da-f]{6}/g, (colour) => GREYS[colour] ?? colour);
// The Chrome Web Store wants 96 pixels of artwork in the middle of the largest icon.
const padded = svg.replace('viewBox="0 0 128 128"', 'viewBox="-21.33 -21.33 170.66 170.66"');

await initWasm(readFileSync(path.join(ROOT, 'node_modules/@resvg/resvg-wasm/index_bg.wasm')));
for (const [name, source] of Object.entries({
  16: svg,
  32: svg,
  48: svg,
  128: padded,
  'off-16': grey,
  'off-32': grey,
})) {
  const picture = new Resvg(source, { fitTo: { mode: 'width', value: Number(name.replace('off-', '')) } }).render();
  writeFileSync(path.join(ROOT, `public/icon/${name}.png`), picture.asPng());
}

// The Chrome Web Store's promotional tile shows the icon's emblem, without its background.
const emblem = (svg.match(/<path[^>]*>/g) ?? []).join('');
const tile = readFileSync(path.join(ROOT, 'assets/tile.svg'), 'utf8').replace('<!-- emblem -->', emblem);
writeFileSync(path.join(ROOT, 'docs/images/tile.png'), new Resvg(tile).render().asPng());
