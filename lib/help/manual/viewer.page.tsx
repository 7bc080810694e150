import { h, render, type VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { browser } from 'wxt/browser';
import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { CONFIG_STORAGE_KEYS, useHash, useStoredValue } from '@/lib/ui/pages/hooks.page';
import { Layout } from '@/lib/ui/pages/layout.page';
import { Contents, NeighbourLinks } from './contents.page';
import { CommandHelp, KeyHelp, KeyTable, OptionHelp } from './declarations.page';
import { keyGroups } from './display';
import { type Examples, EXAMPLES_FILE, examplesIn } from './examples';
import type { readHelp } from './help.background';
import type { ManualPage } from './manual';
import { renderMarkup, TopicsContext } from './prose.page';
import { HelpSearch } from './search';
import { SearchField, SearchResults } from './search.page';
import { bySubject } from './subjects';
import { TermTable } from './terms.page';
import { helpPath, HOME_TAG, SEARCH_TAG_PREFIX, type Topic, Topics } from './topics';

function TopicTable({ rows }: { rows: Topic[] }): VNode {
  return <TermTable rows={rows.map(({ tag, description }) => ({ name: tag, description, href: helpPath(tag) }))} />;
}

function ListTopic({ tag, topics }: { tag: string; topics: Topics }): VNode[] {
  if (tag === 'index')
    return keyGroups(topics.index.keys).flatMap(({ title, rows }) => [<h2>{title}</h2>, <KeyTable rows={rows} />]);
  const kind = tag === 'option-list' ? 'option' : 'command';
  const listed = topics.all.flatMap((topic) => (topic.kind === kind ? { ...topic, subject: topic.entry.subject } : []));
  return bySubject(listed).flatMap(([subject, rows]) => [
    <h2>{t(`subject.${subject}`)}</h2>,
    <TopicTable rows={rows} />,
  ]);
}

function ManualArticle({ page }: { page: ManualPage }): VNode {
  return (
    <article lang="en">
      {page.passages.map(({ tag, level, title, body }) => [
        h(`h${level}`, { id: tag }, title),
        body.map((node) => renderMarkup(node)),
      ])}
    </article>
  );
}

function TopicView({ topic, topics, examples }: { topic: Topic; topics: Topics; examples: Examples }): VNode {
  switch (topic.kind) {
    case 'manual':
      return <ManualArticle page={topic.page} />;
    case 'list':
      return (
        <>
          <h1>{topic.description}</h1>
          <ListTopic tag={topic.tag} topics={topics} />
        </>
      );
    case 'command':
      return <CommandHelp entry={topic.entry} topics={topics} examples={examples} />;
    case 'option':
      return <OptionHelp entry={topic.entry} topics={topics} />;
    case 'key':
      return <KeyHelp entry={topic.entry} topics={topics} />;
  }
}

function useExamples(): Examples | undefined {
  return useStoredValue(async () => {
    const file = await fetch(`/${EXAMPLES_FILE}`);
    return examplesIn(browser.i18n.getUILanguage(), (await file.json()) as Record<string, Examples>);
  }, []);
}

function Help(): VNode | null {
  const helpData = useStoredValue(() => sendWithRetry<typeof readHelp>('help.read', null), CONFIG_STORAGE_KEYS);
  const topics = useMemo(() => helpData && new Topics(helpData.index, helpData.pages), [helpData]);
  const search = useMemo(() => helpData && topics && new HelpSearch(topics, helpData.actions), [topics]);
  const examples = useExamples();
  const hash = useHash() || HOME_TAG;
  const words = hash.startsWith(SEARCH_TAG_PREFIX) ? hash.slice(SEARCH_TAG_PREFIX.length) : undefined;
  const topic = topics?.get(hash) ?? (words === undefined ? topics?.find(hash) : undefined);
  const current = topic?.kind === 'manual' ? topic.page.name : topic?.tag;
  useEffect(() => {
    document.title = t('help.title', { topic: topic?.tag ?? words ?? hash });
    const heading = topic?.tag !== current && document.getElementById(topic?.tag ?? '');
    if (heading) heading.scrollIntoView();
    else scrollTo(0, 0);
  }, [hash, topic?.tag, examples]);
  if (!topics || !search || !examples) return null;

  const menu = (
    <>
      <SearchField words={words} search={search} />
      <Contents topics={topics} current={current} />
    </>
  );
  return (
    <TopicsContext.Provider value={topics}>
      <Layout label={t('help.contents')} menu={menu}>
        {topic ? (
          <TopicView key={current} topic={topic} topics={topics} examples={examples} />
        ) : (
          <SearchResults words={words ?? hash} search={search} />
        )}
        <NeighbourLinks topics={topics} current={current} />
      </Layout>
    </TopicsContext.Provider>
  );
}

export function showHelp(): void {
  render(<Help />, document.body);
}
