import { h, render, type VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { CONFIG_STORAGE_KEYS, useHash, useStoredValue } from '@/lib/ui/pages/hooks.page';
import { Layout } from '@/lib/ui/pages/layout.page';
import { CommandHelp, KeyHelp, KeyTable, OptionHelp } from './declarations.page';
import { keyGroups } from './display';
import type { readHelp } from './help.background';
import type { ManualPage } from './manual';
import { renderMarkup, TopicsContext } from './prose.page';
import { bySubject } from './subjects';
import { TermTable } from './terms.page';
import { helpPath, HOME_TAG, LIST_TITLES, SEARCH_TAG_PREFIX, type Topic, Topics } from './topics';

const MAX_SEARCH_RESULTS = 100;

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

function SearchResults({ words, topics }: { words: string; topics: Topics }): VNode {
  const found = topics.search(words.trim());
  return (
    <>
      <h1>{t('help.results', { words })}</h1>
      <p class="muted" role="status">
        {t('help.count', { count: found.length })}
      </p>
      {found.length > 0 && <TopicTable rows={found.slice(0, MAX_SEARCH_RESULTS)} />}
    </>
  );
}

function TopicView({ topic, topics }: { topic: Topic; topics: Topics }): VNode {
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
      return <CommandHelp entry={topic.entry} topics={topics} />;
    case 'option':
      return <OptionHelp entry={topic.entry} topics={topics} />;
    case 'key':
      return <KeyHelp entry={topic.entry} topics={topics} />;
  }
}

function SearchField({ words }: { words: string | undefined }): VNode {
  function search(text: string): void {
    // A search adds one entry to the browser's history, rather than one entry for each typed letter.
    location[words === undefined ? 'assign' : 'replace'](helpPath(SEARCH_TAG_PREFIX + text));
  }
  function openFirstResult(field: HTMLElement): void {
    field.blur();
    document.querySelector<HTMLElement>('main a')?.click();
  }
  return (
    <input
      type="search"
      aria-label={t('help.search')}
      placeholder={t('help.search')}
      onInput={({ currentTarget }) => search(currentTarget.value)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Enter') openFirstResult(currentTarget);
      }}
    />
  );
}

function Help(): VNode | null {
  const helpData = useStoredValue(() => sendWithRetry<typeof readHelp>('help.read', null), CONFIG_STORAGE_KEYS);
  const topics = useMemo(() => helpData && new Topics(helpData.index, helpData.pages), [helpData]);
  const hash = useHash() || HOME_TAG;
  const words = hash.startsWith(SEARCH_TAG_PREFIX) ? hash.slice(SEARCH_TAG_PREFIX.length) : undefined;
  const topic = topics?.get(hash) ?? (words === undefined ? topics?.find(hash) : undefined);
  const current = topic?.kind === 'manual' ? topic.page.name : topic?.tag;
  useEffect(() => {
    document.title = t('help.title', { topic: topic?.tag ?? words ?? hash });
    const heading = topic?.tag !== current && document.getElementById(topic?.tag ?? '');
    if (heading) heading.scrollIntoView();
    else scrollTo(0, 0);
  }, [hash, topic?.tag]);
  if (!topics) return null;

  const link = (tag: string, title: string): VNode => (
    <a href={helpPath(tag)} aria-current={tag === current ? 'page' : undefined}>
      {title}
    </a>
  );
  const menu = (
    <>
      <SearchField words={words} />
      {Object.entries(LIST_TITLES).map(([tag, title]) => link(tag, t(title)))}
      <hr />
      {topics.manual.map(({ name, title }) => link(name, title))}
      <hr />
      <a href="/tutorial.html">{t('tutorial.link')}</a>
      <a href="/options.html">{t('options.title')}</a>
    </>
  );
  return (
    <TopicsContext.Provider value={topics}>
      <Layout label={t('help.contents')} menu={menu}>
        {topic ? (
          <TopicView key={current} topic={topic} topics={topics} />
        ) : (
          <SearchResults words={words ?? hash} topics={topics} />
        )}
      </Layout>
    </TopicsContext.Provider>
  );
}

export function showHelp(): void {
  render(<Help />, document.body);
}
