import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import type { Wxt } from 'wxt';

/** An entry of the list that Vite's `build.license` writes. */
interface BundledLibrary {
  name: string;
  version: string;
  identifier?: string;
  text?: string;
}

const LIST_FILE = 'licenses.json';

function noticeOf({ name, version, identifier, text }: BundledLibrary): string {
  if (!text && !identifier) throw new Error(`The package ${name} names no licence, so it may not be bundled.`);
  const notice = text ?? 'The package names this licence, and includes no text of it.';
  return `## ${name} ${version}${identifier ? ` (${identifier})` : ''}\n\n${notice}\n`;
}

/**
 * Writes `LICENSES.md`, with Vimana's licence and that of each bundled library. WXT runs Vite once for each script, so
 * the lists of all those runs are merged.
 */
export function licenses(wxt: Wxt): void {
  const libraries = new Map<string, BundledLibrary>();
  const collector: Plugin = {
    name: 'vimana:licenses',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const list = bundle[LIST_FILE];
        if (list?.type !== 'asset') throw new Error('Vite has not listed the bundled libraries.');
        for (const library of JSON.parse(String(list.source)) as BundledLibrary[])
          libraries.set(`${library.name} ${library.version}`, library);
        delete bundle[LIST_FILE];
      },
    },
  };
  wxt.hook('vite:build:extendConfig', (_, config) => {
    config.build = { ...config.build, license: { fileName: LIST_FILE } };
    config.plugins = [...(config.plugins ?? []), collector];
  });
  wxt.hook('build:done', () => {
    const sections = [
      `# Licences\n\n## Vimana\n\n${readFileSync(join(wxt.config.root, 'LICENSE'), 'utf8').trim()}\n`,
      '## pdf.js\n\nThe licences of pdf.js, and of its fonts and decoders, are beside their files in `pdfjs/`.\n',
      ...[...libraries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, library]) => noticeOf(library)),
    ];
    writeFileSync(join(wxt.config.outDir, 'LICENSES.md'), sections.join('\n'));
  });
}
