import {
  type Arg,
  exLine,
  flag,
  integer,
  oneOf,
  optional,
  parseChoice,
  text,
  valueFlag,
  word,
} from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { completer, namedCompleters } from '@/lib/core/ex/completer';
import { writtenCode } from '@/lib/core/ex/javascript';
import { suggestion } from '@/lib/core/ex/near';
import { Reader } from '@/lib/core/ex/reader';
import { findBuiltin } from '@/lib/core/ex/registry';
import { NARGS, userCommands } from '@/lib/core/ex/user-command';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { js } from './key-args';
import { refuseSite } from './unscoped';

const name = text(
  completer('usercommand', ({ config }) => ({
    items: config
      .entries(userCommands)
      .map(([value, { description, replacement }]) => ({ value, description: description ?? replacement })),
  })),
);

const completion = word(
  (kind) => parseChoice(kind, [...namedCompleters().keys()].sort()),
  () => ({ items: [...namedCompleters().keys()].sort().map((value) => ({ value })) }),
);

export const define = command({
  name: 'com[mand]',
  bang: true,
  args: {
    nargs: valueFlag(oneOf(NARGS)),
    bang: flag(),
    js,
    count: valueFlag(optional(integer()) as Arg<number | true>),
    complete: valueFlag(completion),
    description: valueFlag(text(), '-desc'),
    name: optional(name),
    replacement: optional(exLine),
  },
  configure(context) {
    const { config, args, bang, script } = context;
    refuseSite(context, 'command');
    if (args.name?.startsWith('-')) fail('user.badAttribute', { name: args.name });
    if (args.name === undefined || args.replacement === undefined) {
      const rows = config
        .entries(userCommands)
        .filter(([full]) => full.startsWith(args.name ?? ''))
        .map(([full, own]) => [
          `${own.count === undefined ? '' : '[count]'}${full}${own.bang ? '[!]' : ''}`,
          own.nargs,
          own.replacement,
          own.description ?? '',
        ]);
      const columns = [t('column.command'), t('column.arguments'), t('column.action'), t('column.description')];
      return rows.length > 0 ? { title: t('user.title'), columns, rows } : t('user.none');
    }
    if (!/^\p{L}[\p{L}\p{N}_]*$/u.test(args.name)) fail('user.badName', { name: args.name });
    // A script may be older than a built-in command of the same name, and must go on working.
    const taken =
      config.get(userCommands, args.name) ?? (script === undefined && findBuiltin(args.name)?.name === args.name);
    if (taken && !bang) fail('user.exists', { name: args.name });
    config.put(userCommands, args.name, {
      replacement: args.js ? writtenCode.read(new Reader(args.replacement.text)) : args.replacement.text.trimEnd(),
      js: args.js,
      nargs: args.nargs ?? '0',
      bang: !!args.bang,
      count: args.count === true ? 0 : args.count,
      complete: args.complete,
      description: args.description,
    });
    return context.save({ bang: true });
  },
});

export const delcommand = command({
  name: 'delc[ommand]',
  args: { name },
  configure(context) {
    const { config, args } = context;
    refuseSite(context, 'delcommand');
    const names = config.entries(userCommands).map(([full]) => full);
    if (!names.includes(args.name)) fail('user.unknown', { name: args.name, near: suggestion(args.name, names) });
    config.remove(userCommands, args.name);
  },
});

export const comclear = command({
  name: 'comc[lear]',
  configure(context) {
    refuseSite(context, 'comclear');
    for (const [full] of context.config.entries(userCommands)) context.config.remove(userCommands, full);
  },
});
