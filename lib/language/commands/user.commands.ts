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
import { didYouMean } from '@/lib/core/ex/did-you-mean';
import { javascriptArg } from '@/lib/core/ex/javascript';
import { ExReader } from '@/lib/core/ex/reader';
import { findBuiltin } from '@/lib/core/ex/registry';
import { NARGS, userCommands } from '@/lib/core/ex/user-command';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { javascriptFlag } from './key-args';
import { refuseSite } from './refuse-site';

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
    js: javascriptFlag,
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
        .filter(([fullName]) => fullName.startsWith(args.name ?? ''))
        .map(([fullName, definition]) => [
          `${definition.count === undefined ? '' : '[count]'}${fullName}${definition.bang ? '[!]' : ''}`,
          definition.nargs,
          definition.replacement,
          definition.description ?? '',
        ]);
      const columns = [t('column.command'), t('column.arguments'), t('column.action'), t('column.description')];
      return rows.length > 0 ? { title: t('user.title'), columns, rows } : t('user.none');
    }
    if (!/^\p{L}[\p{L}\p{N}_]*$/u.test(args.name)) fail('user.badName', { name: args.name });
    // A script may redefine a built-in command without `!`, so that it keeps working when a later release adds a
    // command of the same name.
    const exists =
      config.get(userCommands, args.name) ?? (script === undefined && findBuiltin(args.name)?.name === args.name);
    if (exists && !bang) fail('user.exists', { name: args.name });
    config.put(userCommands, args.name, {
      replacement: args.js ? javascriptArg.read(new ExReader(args.replacement.text)) : args.replacement.text.trimEnd(),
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
    const names = config.entries(userCommands).map(([fullName]) => fullName);
    if (!names.includes(args.name)) fail('user.unknown', { name: args.name, near: didYouMean(args.name, names) });
    config.remove(userCommands, args.name);
  },
});

export const comclear = command({
  name: 'comc[lear]',
  configure(context) {
    refuseSite(context, 'comclear');
    for (const [fullName] of context.config.entries(userCommands)) context.config.remove(userCommands, fullName);
  },
});
