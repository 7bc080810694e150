import { optional, restOfLine } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { completer } from '@/lib/core/ex/completer';
import { didYouMean } from '@/lib/core/ex/did-you-mean';
import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { loadTopics, showHelpPage } from './help.background';
import { HelpSearch } from './search';
import { helpActions } from './search-entries';
import { helpPath, HOME_TAG, SEARCH_TAG_PREFIX, type Topics } from './topics';

/** Building the search takes longer than a key may wait, so it is kept while the command line stays open. */
let prepared: { opening: number; topics: Topics; search: HelpSearch } | undefined;

const completeTopic = completer('help', async ({ text, config, opening }) => {
  if (prepared?.opening !== opening) {
    const topics = await loadTopics(config);
    prepared = { opening, topics, search: new HelpSearch(topics, helpActions(config)) };
  }
  const { topics, search } = prepared;
  if (!text.trim()) {
    const withoutHeadings = topics.all.filter(({ tag }) => !tag.includes('/'));
    return { matched: true, items: withoutHeadings.map(({ tag, description }) => ({ value: tag, description })) };
  }
  const items = search.search(text.trim()).results.map(({ entry: { topic, title, context } }) => ({
    value: topic.tag,
    description: context ? topic.description : title,
  }));
  return { matched: true, items };
});

export const help = command({
  name: 'h[elp]',
  args: { topic: optional(restOfLine(completeTopic)) },
  leaves: true,
  async run({ args: { topic = HOME_TAG }, config, tab }) {
    const topics = await loadTopics(config);
    const found = topics.find(topic);
    if (!found && new HelpSearch(topics, helpActions(config)).search(topic).results.length === 0) {
      const names = topics.all.flatMap(({ kind, tag }) => (kind === 'key' ? [] : tag.replace(/[:']/g, '')));
      fail('help.unknown', { topic: shortenForMessage(topic), near: didYouMean(topic.replace(/[:']/g, ''), names) });
    }
    await showHelpPage(helpPath(found?.tag ?? SEARCH_TAG_PREFIX + topic), tab);
  },
});

export const listkeys = command({ name: 'listk[eys]', aliases: ['viu[sage]'], page: 'help', unrepeatable: true });

export const tutor = command({ name: 'tutor', leaves: true, run: ({ tab }) => showHelpPage('/tutorial.html', tab) });
