import type { Config } from '@/lib/core/config/config';
import { type ActiveMapping, commandLineOf } from '@/lib/core/config/mappings';
import type { AnyOption } from '@/lib/core/config/option';
import { t, textOf } from '@/lib/core/i18n/text';
import { printKeys } from '@/lib/core/keys/notation';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { ANY, COUNT } from '@/lib/core/keys/types';
import type { Command } from './command';
import { findOption } from './registry';
import { resolveCommand, userCommands } from './user-command';

/*
 * In `locales/`, `title.<key>` names an action, and `synonyms.<key>` has other words for it. The key is the action's Ex
 * line with dots between its words: `title.hint.yank`. `!` is the word `bang`, and KEY_SPELLINGS has the other signs.
 * An argument without a title goes by its description, `command.<key>`. Options have `title.option.<name>`.
 */

const KEY_SPELLINGS: Record<string, string> = {
  '-': '_',
  '=': '',
  '.': '_',
  '+': 'plus',
  '#': 'hash',
  $: 'dollar',
  '!': 'shell',
};
/** No action with a title of its own has more words than this. */
const MAX_KEY_WORDS = 4;

/** What an action is called. */
interface ActionTitle {
  title: string;
  /** Other words for the action, separated by spaces. */
  synonyms: string;
  /** False if the title leaves out a part of the action, such as an argument. */
  exact: boolean;
}

/** An Ex line, split for looking up its title. */
interface SplitLine {
  command: Command;
  bang: boolean;
  words: string[];
  /** A range or a count comes before the command. */
  hasPrefix: boolean;
}

export function splitCommandLine(line: string, config: Config): SplitLine | undefined {
  const text = unprotectText(line).replaceAll(ANY, '').replaceAll(COUNT, '');
  const [, prefix, name, bang, rest = ''] =
    /^[\s:]*(?:silent!? +)?([\d%,.$^+ -]*)(\p{L}[\p{L}\p{N}_]*|[!@])(!?)(.*)$/su.exec(text) ?? [];
  if (!name) return undefined;
  try {
    const words = rest.split(/\s+/).filter(Boolean);
    return { command: resolveCommand(name, config), bang: !!bang, words, hasPrefix: !!prefix };
  } catch {
    // A key may be mapped to a command that does not exist.
    return undefined;
  }
}

/** The title that `locales/` has for exactly these words. */
function declaredTitle(words: string[]): Omit<ActionTitle, 'exact'> | undefined {
  const key = words.map((word) => word.replace(/\W/g, (sign) => KEY_SPELLINGS[sign] ?? sign)).join('.');
  if (!/^[\w.]+$/.test(key)) return undefined;
  const title = textOf(`title.${key}`) || (words.length > 1 && textOf(`command.${key}`));
  return title ? { title, synonyms: textOf(`synonyms.${key}`) } : undefined;
}

function nameOfOption({ name }: AnyOption): { name: string; synonyms: string } {
  return { name: textOf(`title.option.${name}`) || `'${name}'`, synonyms: textOf(`synonyms.option.${name}`) };
}

/** The title of the option itself, such as "Dark mode". */
export function titleOfOption(option: AnyOption): ActionTitle {
  const { name, synonyms } = nameOfOption(option);
  return { title: name.charAt(0).toUpperCase() + name.slice(1), synonyms, exact: true };
}

/** After a long name, "on" would read as a part of it: "Turn copying on pages that block it on". */
function titleOfSwitch(change: 'On' | 'Off' | 'OnOrOff', name: string): string {
  return t(name.split(' ').length > 3 ? `titles.turn${change}Long` : `titles.turn${change}`, { name });
}

/** The title of one word of `:set`, if that word changes an option. */
function titleOfSetting(word: string, config: Config, url: string | undefined): ActionTitle | undefined {
  const [, typedName = '', rest = ''] = /^(\w+)(.*)$/s.exec(word) ?? [];
  const prefix = findOption(typedName) ? '' : (/^(no|inv)/.exec(typedName)?.[0] ?? '');
  const option = findOption(typedName.slice(prefix.length));
  if (!option) return undefined;
  const { name, synonyms } = nameOfOption(option);
  if (option.type !== 'boolean')
    return rest.includes('=') ? { title: t('titles.change', { name }), synonyms, exact: rest === '=' } : undefined;
  if (rest !== '' && rest !== '!') return undefined;
  const toggles = prefix === 'inv' || rest === '!';
  if (toggles && url === undefined) return { title: titleOfSwitch('OnOrOff', name), synonyms, exact: true };
  const turnsOn = toggles ? !config.option(option, url) : !prefix;
  return { title: titleOfSwitch(turnsOn ? 'On' : 'Off', name), synonyms, exact: true };
}

function titleOfSplitLine(split: SplitLine, config: Config, url: string | undefined): ActionTitle | undefined {
  const { command, bang, words } = split;
  const defined = config.get(userCommands, command.name);
  if (defined) return { title: defined.description ?? command.name, synonyms: '', exact: words.length === 0 };
  const setting = /^set(local|global)?$/.test(command.name) && titleOfSetting(words[0] ?? '', config, url);
  if (setting) return { ...setting, exact: setting.exact && words.length === 1 && command.name === 'set' };

  const inner = command.name === 'tab' && titleOfLine(words.join(' '), config, url);
  const whole = [command.name, ...(bang ? ['bang'] : []), ...words];
  const own = whole.length <= MAX_KEY_WORDS && declaredTitle(whole);
  if (own) return { ...own, exact: true };
  if (inner) return { ...inner, title: t('help.inNewTab', { text: inner.title }) };
  for (let count = Math.min(words.length, MAX_KEY_WORDS); count >= 0; count--) {
    const partial = declaredTitle([command.name, ...words.slice(0, count)]);
    if (partial) return { ...partial, exact: false };
  }
  // The commands of plugins have only a description.
  return { title: command.describe?.() || command.name, synonyms: '', exact: words.length === 0 };
}

/**
 * The title of an Ex line, or undefined if the line has no known command. With a URL, the title of a switch says what it
 * would do on that page.
 */
export function titleOfLine(line: string, config: Config, url?: string): ActionTitle | undefined {
  const split = splitCommandLine(line, config);
  const found = split && titleOfSplitLine(split, config, url);
  return found && { ...found, exact: found.exact && !split.hasPrefix };
}

/** Joins the titles of actions that run one after another. */
export function joinTitles(titles: string[]): string {
  return titles.reduce((first, next) =>
    t('titles.sequence', { first, next: next.charAt(0).toLowerCase() + next.slice(1) }),
  );
}

/** The title of a mapping. It includes the Ex line if it is not exact, and is the right side if nothing else is known. */
export function titleOfMapping(
  { mode, mapping }: Pick<ActiveMapping, 'mode' | 'mapping'>,
  config: Config,
  url?: string,
): ActionTitle {
  if (mapping.description) return { title: mapping.description, synonyms: '', exact: true };
  const single = commandLineOf(mapping);
  const lines =
    single === undefined ? mapping.steps.map((step) => (typeof step === 'string' ? '' : step.ex)) : [single];
  const parts = lines.flatMap((line) => {
    const found = titleOfLine(line, config, url);
    if (!found || found.exact) return found ?? [];
    const shown = unprotectText(line).replaceAll(ANY, '').trim();
    return { ...found, title: t('titles.withLine', { title: found.title, line: shown }) };
  });
  if (parts.length > 0 && parts.length === lines.length) {
    return {
      title: joinTitles(parts.map(({ title }) => title)),
      synonyms: parts.map(({ synonyms }) => synonyms).join(' '),
      exact: parts.every(({ exact }) => exact),
    };
  }
  const keys = unprotectText(printKeys(mapping.steps, true)) || '<Nop>';
  // In the command line and in hint mode, keys such as <Esc> act by themselves, without a command.
  const [, keyName] = (/[ch]/.test(mode) && /^<(\w+)>$/.exec(keys)) || [];
  const title = keyName && textOf(`titles.key.${keyName.toLowerCase()}`);
  return { title: title || keys, synonyms: '', exact: !!title };
}
