import type { Config } from '@/lib/core/config/config';
import { optional, restOfLine } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { completer, type Completion } from '@/lib/core/ex/completer';
import { didYouMean } from '@/lib/core/ex/did-you-mean';
import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { loadTopics, showHelpPage } from './help.background';
import { HelpSearch } from './search';
import { helpActions } from './search-entries';
import { helpPath, HOME_TAG, SEARCH_TAG_PREFIX, type Topics } from './topics';

function searchTopics(text: string, topics: Topics, config: Config): Completion[] {
  const { results } = new HelpSearch(topics, helpActions(config)).search(text);
  return results.map(({ entry: { topic, title, context } }) => ({
    value: topic.tag,
    description: context ? topic.description : title,
  }));
}

const completeTopic = completer('help', async ({ text, config }) => {
  const topics = await loadTopics(config);
  if (text.trim()) return { matched: true, items: searchTopics(text.trim(), topics, config) };
  const withoutHeadings = topics.all.filter(({ tag }) => !tag.includes('/'));
  return { matched: true, items: withoutHeadings.map(({ tag, description }) => ({ value: tag, description })) };
});

export const help = command({
  name: 'h[elp]',
  args: { topic: optional(restOfLine(completeTopic)) },
  leaves: true,
  async run({ args: { topic = HOME_TAG }, config, tab }) {
    const topics = await loadTopics(config);
    const found = topics.find(topic);
    if (!found && searchTopics(topic, topics, config).length === 0) {
      const names = topics.all.flatMap(({ kind, tag }) => (kind === 'key' ? [] : tag.replace(/[:']/g, '')));
      fail('help.unknown', { topic: shortenForMessage(topic), near: didYouMean(topic.replace(/[:']/g, ''), names) });
    }
    await showHelpPage(helpPath(found?.tag ?? SEARCH_TAG_PREFIX + topic), tab);
  },
});

export const listkeys = command({ name: 'listk[eys]', aliases: ['viu[sage]'], page: 'help', unrepeatable: true });

export const tutor = command({ name: 'tutor', leaves: true, run: ({ tab }) => showHelpPage('/tutorial.html', tab) });
