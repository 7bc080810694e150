import type { AnyOption } from '@/lib/core/config/option';
import { assignedValue } from '@/lib/core/ex/option-value';
import { ExReader, quoteWord } from '@/lib/core/ex/reader';
import { findOption } from '@/lib/core/ex/registry';
import { UserError } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { type ImportSession, refuseTranslation } from './session';

const ASSIGNMENT = /^((?:site \S+ )?set(?:local|global)? (\w+)[-+^]?=)('(?:[^']|'')*'|[^\s|"'\\]+)$/;

/**
 * Translates the items of a list, and leaves out those that fail, with a note. If they all fail, the first error is
 * thrown.
 */
export function translateItems(
  items: string[],
  translate: (item: string) => string[],
  session: ImportSession,
): string[] {
  const results = items.map((item) => ({ item, lines: session.attempt(() => translate(item)) }));
  const failed = results.filter(({ lines }) => lines instanceof UserError);
  const [first] = failed;
  if (first?.lines instanceof UserError && failed.length === items.length) throw first.lines;
  if (first) session.addNote('leftOut', { items: shortenForMessage(failed.map(({ item }) => item).join(', ')) });
  return results.flatMap(({ lines }) => (lines instanceof UserError ? [] : lines));
}

function checkPageAddress(address: string, session: ImportSession): void {
  if (address.startsWith('~/')) refuseTranslation('homePath');
  if (/^(moz|chrome)-extension:/.test(address)) session.addNote('extensionPage');
}

function fitValue(option: AnyOption, value: string, session: ImportSession): string {
  if (option.name === 'homepage' || option.name === 'newtaburl') checkPageAddress(value, session);
  if (option.max !== undefined && Number(value) > option.max) {
    session.addNote('largest', { name: option.name, value: option.max });
    return String(option.max);
  }
  const isList = option.type === 'stringlist';
  if (!isList && !(option.type === 'charlist' && option.values)) return value;
  const validate = (text: string): string[] => {
    assignedValue(option, option.default, '=', text);
    return [text];
  };
  if (!(session.attempt(() => validate(value)) instanceof UserError)) return value;
  return translateItems(isList ? value.split(/(?<!\\),/) : [...value], validate, session).join(isList ? ',' : '');
}

/** If the line sets one option, lowers a number that is too large and drops the items that a list cannot have. */
export function fitSetting(line: string, session: ImportSession): string {
  const [, start = '', name = '', quoted = ''] = ASSIGNMENT.exec(line) ?? [];
  const option = findOption(name);
  if (!option) return line;
  const { text } = new ExReader(quoted).word();
  const fitted = fitValue(option, text, session);
  return fitted === text ? line : start + quoteWord(fitted);
}
