import { patternOf } from '@/lib/core/config/config';
import { abbreviations } from '@/lib/core/config/mappings';
import { flag, optional } from '@/lib/core/ex/args';
import { command, type Command } from '@/lib/core/ex/command';
import { completer } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { isAbbreviation } from '@/lib/core/keys/abbreviation';
import { printKeys } from '@/lib/core/keys/notation';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { javascriptFlag, keysIn, leftSideArg, rightSideArg } from './key-args';

const lhs = {
  ...leftSideArg,
  complete: completer('abbreviation', ({ config }) => ({
    items: [...new Set(config.entries(abbreviations).map(([key]) => key.slice(1)))].map((value) => ({ value })),
  })),
};

function createAbbreviationCommands(
  modes: string[],
  define: string,
  noremap: string,
  remove: string,
  clear: string,
): Command[] {
  return [
    command({
      name: define,
      aliases: [noremap],
      args: { nopersist: flag('-n'), js: javascriptFlag, lhs: optional(lhs), rhs: optional(rightSideArg) },
      configure({ config, args, scope, save }) {
        const word = unprotectText(args.lhs ?? '');
        if (args.rhs === undefined) {
          const rows = config.scopes(abbreviations).flatMap((listedScope) =>
            config
              .entries(abbreviations, listedScope)
              .filter(([key]) => modes.some((mode) => key.startsWith(mode + word)))
              .map(([key, steps]) => [
                key.slice(0, 1),
                key.slice(1),
                unprotectText(printKeys(steps, true)),
                patternOf(listedScope) ?? '',
              ]),
          );
          const columns = [t('column.mode'), t('column.abbreviation'), t('column.text'), t('column.where')];
          return rows.length > 0 ? { title: t('abbreviation.title'), columns, rows } : t('abbreviation.none');
        }
        if (!isAbbreviation(word)) fail('abbreviation.invalid', { text: word });
        if (args.js && !modes.includes('i')) fail('script.notInCmdline');
        const steps = args.js ? [{ ex: `js -insert ${args.rhs}` }] : keysIn(config, args.rhs);
        for (const mode of args.js ? ['i'] : modes) config.put(abbreviations, mode + word, steps, scope);
        return save({ never: args.nopersist });
      },
    }),
    command({
      name: remove,
      args: { lhs },
      configure({ config, args, scope }) {
        const word = unprotectText(args.lhs);
        const all = config.entries(abbreviations, scope).filter(([key]) => modes.includes(key.slice(0, 1)));
        const named = all.filter(([key]) => key.slice(1) === word);
        // Typing this command may itself expand the abbreviation, so an abbreviation is also found by its replacement.
        const found = named.length > 0 ? named : all.filter(([, steps]) => printKeys(steps, true) === word);
        if (found.length === 0) fail('abbreviation.unknown', { text: word });
        for (const [key] of found) config.remove(abbreviations, key, scope);
      },
    }),
    command({
      name: clear,
      configure({ config, scope }) {
        for (const [key] of config.entries(abbreviations, scope))
          if (modes.includes(key.slice(0, 1))) config.remove(abbreviations, key, scope);
      },
    }),
  ];
}

export const abbreviationCommands = [
  ...createAbbreviationCommands(['i', 'c'], 'ab[breviate]', 'norea[bbrev]', 'una[bbreviate]', 'abc[lear]'),
  ...createAbbreviationCommands(['i'], 'ia[bbrev]', 'inorea[bbrev]', 'iuna[bbrev]', 'iabc[lear]'),
  ...createAbbreviationCommands(['c'], 'ca[bbrev]', 'cnorea[bbrev]', 'cuna[bbrev]', 'cabc[lear]'),
];
