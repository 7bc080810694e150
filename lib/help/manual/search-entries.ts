import type { Config } from '@/lib/core/config/config';
import { splitCommandLine } from '@/lib/core/ex/titles';
import { t, textOf } from '@/lib/core/i18n/text';
import { ANY } from '@/lib/core/keys/types';
import { searchWordsOf } from '@/lib/core/text/same-words';
import { EVERYDAY_LINES, isModeCommand } from '@/lib/ui/completion/action-traits';
import { listActions, type PaletteAction } from '@/lib/ui/completion/actions';
import { chapterOf } from './contents';
import { modeName } from './display';
import type { HelpTerm } from './entries';
import { type Passage, sentencesOf } from './manual';
import type { Topic, Topics } from './topics';

/** Added to an entry's score, for how often people want such an entry. A perfect match scores about 1. */
const USE = { everyday: 0.12, hasKey: 0.05, page: 0.05, modeOnly: -0.2, reference: -0.05, migration: -0.4 };

/** One of the palette's actions, as plain data. */
export interface HelpAction extends Pick<PaletteAction, 'line' | 'title' | 'synonyms' | 'names' | 'keys'> {
  command: string;
}

export interface Sentence {
  text: string;
  words: string[];
}

/** Something that a search can list. One command has an entry for each of its actions. */
export interface SearchEntry {
  topic: Topic;
  title: string;
  /** The title of the page that a heading is on, or the mode of a key. */
  context?: string;
  /** The Ex line or the option's name. */
  code?: string;
  keys: string[];
  synonyms: string;
  names: string;
  sentences: Sentence[];
  use: number;
}

/** Switches are left out, because each option has an entry of its own. */
export function helpActions(config: Config): HelpAction[] {
  return [...listActions(config).values()].flatMap(({ line, title, synonyms, names, keys }) => {
    const command = splitCommandLine(line.replace(/^tab (?=\w)/, ''), config)?.command.name;
    return command && !line.startsWith('set ') ? { line, title, synonyms, names, keys, command } : [];
  });
}

const toSentence = (text: string): Sentence => ({ text, words: searchWordsOf(text) });

const describeTerms = (terms: HelpTerm[]): string[] =>
  terms.flatMap(({ name, description }) => (description ? `${name}: ${description}` : []));

// The worker searches at each key in the command line, and keeps the same passages for as long as it runs.
const sentencesByPassage = new WeakMap<Passage, Sentence[]>();

function sentencesOfPassage(passage: Passage): Sentence[] {
  const sentences = sentencesByPassage.get(passage) ?? sentencesOf(passage.body).map(toSentence);
  sentencesByPassage.set(passage, sentences);
  return sentences;
}

function actionEntry({ line, command, ...action }: HelpAction, topics: Topics): SearchEntry | [] {
  const commandTopic = topics.get(`:${command}`);
  if (commandTopic?.kind !== 'command') return [];
  const { description, values, flags } = commandTopic.entry;
  const isWholeCommand = line === command;
  const value = values.find(({ name }) => line === `${command} ${name}`);
  // A value's description that is no longer than its title only says the same in other words.
  const details = value ? [value.description].filter(({ length }) => length > action.title.length) : [description];
  const terms = isWholeCommand ? describeTerms([...values.filter((each) => !each.action), ...flags]) : [];
  const [key] = action.keys;
  return {
    ...action,
    topic: (!isWholeCommand && key && topics.find(key)) || commandTopic,
    code: `:${line}`,
    sentences: [...details, ...terms].map(toSentence),
    use:
      USE.everyday * Number(EVERYDAY_LINES.includes(line)) +
      USE.hasKey * Number(!!key) +
      USE.modeOnly * Number(isModeCommand(command)),
  };
}

/** The locale key of the other words for a page or a heading: `text-fields/escape` has `….text_fields.escape`. */
export const synonymsKey = ({ tag }: Passage): string =>
  `manual.synonyms.${tag.replace('/', '.').replace(/[^\w.]/g, '_')}`;

function passageEntry(topic: Topic & { kind: 'manual' }): SearchEntry {
  const { page, passage } = topic;
  const isPage = passage.tag === page.name;
  return {
    topic,
    title: passage.title,
    context: isPage ? undefined : page.title,
    keys: [],
    synonyms: textOf(synonymsKey(passage)),
    names: isPage ? page.name : '',
    sentences: sentencesOfPassage(passage),
    use:
      USE.page * Number(isPage) +
      USE.reference * Number(chapterOf(page.name) === 'reference') +
      USE.migration * Number(!isPage && page.name.startsWith('coming-from-')),
  };
}

/** The entry of a topic by itself, without regard to the palette's actions. */
export function topicEntry(topic: Topic): SearchEntry {
  if (topic.kind === 'manual') return passageEntry(topic);
  const entry = { topic, title: topic.description, keys: [], synonyms: '', names: '', sentences: [], use: 0 };
  switch (topic.kind) {
    case 'list':
      return { ...entry, synonyms: t('help.listWords'), use: USE.page };
    case 'command':
      return { ...entry, code: topic.tag, sentences: [toSentence(topic.entry.description)] };
    case 'key': {
      const { mode, keys, synonyms, action, own } = topic.entry;
      const code = action.replace(/^<Cmd>((?:(?!<CR>).)*)<CR>$/, ':$1');
      const context = mode === 'n' ? undefined : t('help.inMode', { mode: modeName(mode) });
      return { ...entry, code, context, synonyms, keys: [keys], use: own ? USE.hasKey : USE.modeOnly };
    }
    case 'option': {
      const { name, short = '', type, synonyms, description, values } = topic.entry;
      const switchWords = [t('titles.onWords'), t('titles.offWords'), t('titles.switchWords')].join(' ');
      return {
        ...entry,
        code: topic.tag,
        synonyms: `${synonyms} ${type === 'boolean' ? switchWords : t('help.optionWords')}`,
        names: `${name} ${short}`,
        sentences: [description, ...describeTerms(values)].map(toSentence),
        use: USE.everyday * Number(EVERYDAY_LINES.includes(`set ${name}!`)),
      };
    }
  }
}

export function searchEntries(topics: Topics, actions: HelpAction[]): SearchEntry[] {
  const keysOfActions = new Set(actions.flatMap(({ keys }) => keys));
  const isCoveredByAction = (topic: Topic): boolean =>
    topic.kind === 'command' ||
    (topic.kind === 'key' &&
      topic.entry.mode === 'n' &&
      (!topic.entry.own || keysOfActions.has(topic.entry.keys.replaceAll(ANY, '{x}'))));
  return [
    ...actions.flatMap((action) => actionEntry(action, topics)),
    ...topics.all.filter((topic) => !isCoveredByAction(topic)).map(topicEntry),
  ];
}
