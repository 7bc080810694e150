import { goInTabs } from '@/lib/browser/open/go.background';
import { integer, optional, restOfLine, valueFlag } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { completer } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { queryOf } from '@/lib/core/text/page-match';
import { wildcase } from '@/lib/ui/completion/completion.commands';
import { findInHistory } from './history.background';
import { readSince } from './history/read.background';
import type { Visited } from './history/segment';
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
