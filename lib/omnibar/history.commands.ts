import { integer, optional, restOfLine, valueFlag } from '@/lib/ex/args';
import { command } from '@/lib/ex/command';
import { completer } from '@/lib/ex/completer';
import { fail } from '@/lib/i18n/errors';
import { t } from '@/lib/i18n/text';
import { wildcase } from '@/lib/completion/completion.commands';
import { goInTabs } from '@/lib/open/go.background';
import { findInHistory } from './history.background';
import { readSince } from './history/read.background';
import type { Visited } from './history/segment';
import { queryOf } from './match';
import { completeFrom } from './omnibar.background';

const DEFAULT_MOST = 200;

const completeVisited = completer('history', (request) => completeFrom('h', request, { opens: false }));

export const listHistory = command({
  name: 'hist[ory]',
  aliases: ['hs'],
  bang: true,
  args: { max: valueFlag(integer(1, 2000)), words: optional(restOfLine(completeVisited)) },
  async run(context) {
    const { max = DEFAULT_MOST, words = '' } = context.args;
    let pages: Visited[] = words ? [] : await readSince(0, max);
    if (words) for await (pages of findInHistory(queryOf(words, context.option(wildcase)), max));
    if (pages.length === 0) fail('history.none');
    pages = pages.toSorted((a, b) => b.lastVisit - a.lastVisit);
    if (context.bang) return goInTabs(pages, context.tab, { active: false });
    const clock = new Intl.DateTimeFormat(undefined, { dateStyle: 'short', timeStyle: 'short' });
    return {
      title: t('history.title'),
      columns: [t('column.time'), t('open.title'), t('open.address')],
      rows: pages.map(({ lastVisit, title, url }) => [clock.format(lastVisit), title, url]),
    };
  },
});
