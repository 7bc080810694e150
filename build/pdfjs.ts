import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Wxt } from 'wxt';

/**
 * The legacy build includes polyfills that Chrome 128 and Firefox 142 need. The files are renamed to `.js` because some
 * systems do not give `.mjs` a JavaScript MIME type.
 */
const FILES = {
  'pdf.js': 'legacy/build/pdf.min.mjs',
  'pdf.worker.js': 'legacy/build/pdf.worker.min.mjs',
  LICENSE: 'LICENSE',
};
const FOLDERS = ['cmaps', 'iccs', 'standard_fonts', 'wasm'];
/** The engine for a PDF's own scripts, and the decoders for browsers without WebAssembly. */
const UNUSED_FILES = /quickjs|nowasm/i;

/** Copies pdf.js into the build unmodified. No bundle includes it, so only the PDF viewer's page loads it. */
export function pdfjs(wxt: Wxt): void {
  wxt.hook('build:publicAssets', (_wxt, files) => {
    const root = join(wxt.config.root, 'node_modules/pdfjs-dist');
    const data = FOLDERS.flatMap((folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`));
    const copies = data.filter((path) => !UNUSED_FILES.test(path)).map((path) => [path, path] as const);
    for (const [to, from] of [...Object.entries(FILES), ...copies])
      files.push({ relativeDest: `pdfjs/${to}`, absoluteSrc: join(root, from) });
  });
}
