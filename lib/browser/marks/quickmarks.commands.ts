import { completePage } from '@/lib/browser/omnibar/omnibar.background';
import { asUrl } from '@/lib/browser/open/address';
import { loadUrl, openTab } from '@/lib/browser/tabs/open.background';
import { textUntilBar, titleAndUrlOf } from '@/lib/browser/tabs/pick.background';
import { optional, restOfLine, unquotedWord } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import type { Completer } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { parseMarkNameFilter, validateMarkName } from './names';
import { omitKeys, quickmarks } from './stores.background';

/** The name and URL of each quickmark in the list `names`, or of all quickmarks if no list is given. */
async function readQuickmarks(names: string | undefined, tab: Tab): Promise<[string, string][]> {
  const wanted = names ? parseMarkNameFilter(names) : () => true;
  return Object.entries(await quickmarks.for(tab).read())
    .filter(([name]) => wanted(name))
    .map(([name, { url }]): [string, string] => [name, url])
    .sort();
}

const completeQuickmark: Completer = async ({ tab }) => ({
  items: (await readQuickmarks(undefined, tab)).map(([value, description]) => ({ value, description })),
});

const name = unquotedWord(validateMarkName, completeQuickmark);

export const qmark = command({
  name: 'qma[rk]',
  unrepeatable: true,
  args: { name, address: optional(restOfLine(completePage)) },
  async run({ args: { name, address }, tab }) {
    const url = address
      ? (asUrl(address) ?? fail('quickmark.notUrl', { text: shortenForMessage(address) }))
      : titleAndUrlOf(tab).url;
    await quickmarks.for(tab).update((all) => (all[name]?.url === url ? all : { ...all, [name]: { url } }));
    return t('quickmark.set', { name, url: shortenForMessage(url) });
  },
});

export const goqmark = command({
  name: 'goqmark',
  bang: true,
  leaves: true,
  args: { name },
  async run({ args, tab, bang, newTab }) {
    const { url } = (await quickmarks.for(tab).read())[args.name] ?? fail('quickmark.unknown', { name: args.name });
    await (newTab || bang ? openTab(url, tab, { cause: 'quickmark', invert: bang }) : loadUrl(url, tab));
  },
});

export const qmarks = command({
  name: 'qmarks',
  args: { names: textUntilBar(completeQuickmark) },
  async run({ args, tab }) {
    const rows = await readQuickmarks(args.names, tab);
    const columns = [t('column.name'), t('tabs.address')];
    return rows.length > 0 ? { title: t('quickmark.title'), columns, rows } : t('quickmark.none');
  },
});

export const delqmarks = command({
  name: 'delqm[arks]',
  bang: true,
  args: { names: textUntilBar(completeQuickmark) },
  async run({ args, bang, tab }) {
    if (bang === !!args.names) fail('mark.namesOrBang', { command: 'delqmarks' });
    const names = (await readQuickmarks(args.names, tab)).map(([each]) => each);
    if (names.length === 0) fail('quickmark.none');
    await quickmarks.for(tab).update((all) => omitKeys(all, (each) => names.includes(each)));
    return t('mark.deleted', { names: names.join(' ') });
  },
});
