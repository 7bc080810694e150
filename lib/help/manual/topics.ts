import { abbreviationsOf } from '@/lib/core/ex/registry';
import { t } from '@/lib/core/i18n/text';
import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import { ANY } from '@/lib/core/keys/types';
import type { CommandEntry, HelpIndex, KeyEntry, OptionEntry, Titled } from './entries';
import { inlineCodeTexts, type ManualPage, type Passage } from './manual';

/** The locale keys of the titles of the lists of all keys, commands and options, by tag. The tags are Vim's. */
const LIST_TITLES = {
  index: 'help.keys',
  'ex-cmd-index': 'help.commands',
  'option-list': 'help.options',
} as const;
export const HOME_TAG = 'help';
export const SEARCH_TAG_PREFIX = 'search/';

/** Something that `:help` finds. Tags are written as in Vim: `:open`, `'hintchars'`, `gg`, `i_<Esc>`, `hints`. */
export type Topic = { tag: string; description: string } & (
  | { kind: 'manual'; page: ManualPage; passage: Passage }
  | { kind: 'list' }
  | { kind: 'command'; entry: CommandEntry }
  | { kind: 'option'; entry: OptionEntry }
  | { kind: 'key'; entry: KeyEntry }
);

export const keyTag = ({ mode, keys }: Pick<KeyEntry, 'mode' | 'keys'>): string =>
  mode === 'n' ? keys : `${mode}_${keys}`;

export const helpPath = (tag: string): '/help.html' => `/help.html#${encodeURIComponent(tag)}` as '/help.html';

function passageTopics(page: ManualPage): Topic[] {
  return page.passages.map((passage) => ({
    kind: 'manual',
    tag: passage.tag,
    page,
    passage,
    description: passage.tag === page.name ? passage.title : `${page.title}: ${passage.title}`,
  }));
}

export class Topics {
  readonly all: Topic[];
  private readonly byTag: Map<string, Topic>;
  private readonly spellings = new Map<string, string>();

  constructor(
    readonly index: HelpIndex,
    readonly manual: ManualPage[],
  ) {
    const { commands, options, keys } = index;
    const entryFields = <E extends Titled>(entry: E) => ({ entry, description: entry.title });
    this.all = [
      ...Object.entries(LIST_TITLES).map(([tag, title]): Topic => ({ kind: 'list', tag, description: t(title) })),
      ...manual.flatMap(passageTopics),
      ...commands.map((entry): Topic => ({ kind: 'command', tag: `:${entry.name}`, ...entryFields(entry) })),
      ...options.map((entry): Topic => ({ kind: 'option', tag: `'${entry.name}'`, ...entryFields(entry) })),
      ...keys.map((entry): Topic => ({ kind: 'key', tag: keyTag(entry), ...entryFields(entry) })),
    ];
    this.byTag = new Map(this.all.toReversed().map((topic) => [topic.tag, topic]));
    for (const { name, spellings } of commands)
      for (const spelling of spellings.flatMap(abbreviationsOf)) this.spellings.set(`:${spelling}`, `:${name}`);
    for (const { name, short } of options) if (short) this.spellings.set(`'${short}'`, `'${name}'`);
  }

  get(tag: string): Topic | undefined {
    return this.byTag.get(tag) ?? this.byTag.get(this.spellings.get(tag) ?? '');
  }

  /** Finds the command or option that a piece of inline code refers to. */
  findByCode(code: string): Topic | undefined {
    const [, option] = /^(?:'|:?set(?:local)? (?:no(?=\w+$))?)([a-z]\w+)/.exec(code) ?? [];
    const [, command] = /^:(?:\[\w+\]|[\d%,$.])*(\p{L}[\p{L}\p{N}]*|!)/u.exec(code) ?? [];
    return this.get(`'${option ?? ''}'`) ?? (command ? this.get(`:${command}`) : undefined);
  }

  /**
   * The passages of the manual that mention a command or an option. The page with the most mentions comes first. The
   * tables for other programs are left out, as they mention nearly everything and explain nothing.
   */
  passagesAbout(tag: string): Passage[] {
    const mentionsIn = ({ body }: Passage): number =>
      inlineCodeTexts(body).filter((code) => this.findByCode(code)?.tag === tag).length;
    return this.manual
      .filter(({ name }) => !name.startsWith('coming-from-'))
      .map(({ passages }) => {
        const counts = passages.map(mentionsIn);
        const total = counts.reduce((sum, count) => sum + count, 0);
        return { total, mentioning: passages.filter((_, index) => counts[index]) };
      })
      .sort((a, b) => b.total - a.total)
      .flatMap(({ mentioning }) => mentioning);
  }

  /** Finds the topic that `:help {text}` opens. */
  find(text: string): Topic | undefined {
    const lower = text.toLowerCase().replace(/\s+/g, '-');
    return (
      this.get(text) ??
      this.findKey(text) ??
      this.findByCode(text) ??
      [`:${text}`, `'${lower}'`, lower, `'${lower.replace(/^(no|inv)/, '')}'`]
        .map((tag) => this.get(tag))
        .find(Boolean) ??
      this.all.find(({ kind, tag }) => kind === 'manual' && tag.endsWith(`/${lower}`)) ??
      this.manual.filter(({ name }) => lower.length > 2 && name.startsWith(lower)).map(({ name }) => this.get(name))[0]
    );
  }

  private findKey(text: string): Topic | undefined {
    const [, mode = 'n', typed = ''] = /^(?:([a-z])_(?=.))?(.*)$/s.exec(text) ?? [];
    const keys = printKeys(parseKeys(typed.replace(/^ctrl[-+](.+)$/i, '<C-$1>').replace('{x}', ANY)));
    const mapped = this.index.keys.filter((entry) => entry.keys === keys || entry.keys === keys + ANY);
    // Other modes are searched only for keys in angle brackets, because a plain word is more likely a command's name.
    const entry = mapped.find((each) => each.mode === mode) ?? (keys.startsWith('<') ? mapped[0] : undefined);
    return entry && this.get(keyTag(entry));
  }
}
