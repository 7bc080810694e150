import { loadUrl, openTab } from '@/lib/browser/tabs/open.background';
import { listOption } from '@/lib/core/config/option';
import { optional, restOfLine } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { completer } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { companionIfAvailable, requireCompanion } from './host.background';

export const docsdir = listOption({ name: 'docsdir', default: [], global: true });

const completeDocs = completer('docs', async ({ config }) => {
  const all = (await (await companionIfAvailable())?.host.docs(config.option(docsdir))) ?? [];
  return { items: all.map(({ name, url }) => ({ value: name, description: decodeURI(url) })) };
});

export const docs = command({
  name: 'docs',
  leaves: true,
  args: { name: optional(restOfLine(completeDocs)) },
  async run({ args: { name }, option, tab, newTab }) {
    const { host } = await requireCompanion();
    const folders = option(docsdir);
    if (!name) {
      const rows = (await host.docs(folders)).map((found) => [found.name, decodeURI(found.url)]);
      return rows.length > 0
        ? { title: t('docs.title'), columns: [t('column.name'), t('column.where')], rows }
        : t('docs.none');
    }
    const url = await host.findDocs({ name, folders });
    await (newTab ? openTab(url, tab) : loadUrl(url, tab)).catch(() =>
      import.meta.env.FIREFOX ? host.openInFirefox(url) : fail('docs.refused', { url }),
    );
    return undefined;
  },
});
