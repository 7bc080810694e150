import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Wxt } from 'wxt';
import { messageName } from '../lib/core/i18n/message-name';
import { readCatalog } from './catalog';

/** Turns `locales/` into the browser's `_locales/`, and its English keys into the type that `t()` accepts. */
export function locales(wxt: Wxt): void {
  const root = join(wxt.config.root, 'locales');

  wxt.hook('build:publicAssets', (_wxt, files) => {
    for (const language of readdirSync(root)) {
      const messages = Object.entries(readCatalog(join(root, language))).map(([key, text]) => [
        messageName(key),
        { message: text.replaceAll('$', () => '$$') },
      ]);
      files.push({
        relativeDest: `_locales/${language}/messages.json`,
        contents: JSON.stringify(Object.fromEntries(messages)),
      });
    }
  });

  wxt.hook('prepare:types', (_wxt, entries) => {
    const keys = Object.keys(readCatalog(join(root, 'en'))).map((key) => `  | '${key}'`);
    entries.push({ path: 'types/text-keys.d.ts', text: `type TextKey =\n${keys.join('\n')};\n`, tsReference: true });
  });
}
