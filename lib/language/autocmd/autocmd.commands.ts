import { exLine, optional, parseChoice, unquotedWord } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { completer } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { t, textOf } from '@/lib/core/i18n/text';
import { checkedPattern, completeSite } from '@/lib/language/commands/modifiers.commands';
import { refuseSite } from '@/lib/language/commands/refuse-site';
import { requireOption } from '@/lib/language/commands/set.commands';
import { autocommands, type EventName, EVENTS } from './events';
import { fireAutocmdEvent } from './fire.background';

export { eventignore } from './events';

export function parseEvents(list: string): readonly EventName[] {
  if (list === '*') return EVENTS;
  return list
    .split(',')
    .map((name) => EVENTS.find((event) => event.toLowerCase() === name.toLowerCase()) ?? parseChoice(name, EVENTS));
}

const events = unquotedWord(
  parseEvents,
  completer('event', ({ text }) => ({
    offset: text.lastIndexOf(',') + 1,
    items: EVENTS.map((value) => ({ value, description: textOf(`option.eventignore.${value}`) })),
  })),
);

export const autocmd = command({
  name: 'au[tocmd]',
  bang: true,
  args: { events: optional(events), pattern: optional(unquotedWord(String, completeSite)), command: optional(exLine) },
  configure(context) {
    const { config, args, bang } = context;
    refuseSite(context, 'autocmd');
    const matching = config
      .entries(autocommands)
      .filter(
        ([, { event, pattern }]) => (args.events ?? EVENTS).includes(event) && pattern === (args.pattern ?? pattern),
      );
    if (!bang && !args.command) {
      const rows = matching.map(([, { event, pattern, command: line }]) => [event, pattern, line]);
      const columns = [t('column.event'), t('column.pattern'), t('column.command')];
      return rows.length > 0 ? { title: t('autocmd.title'), columns, rows } : t('autocmd.none');
    }
    const { pattern = '*' } = args;
    const line = args.command?.text.trimEnd();
    const added = line === undefined ? [] : (args.events ?? []);
    for (const event of added) {
      if (event === 'OptionSet') {
        if (pattern !== '*') requireOption(pattern);
      } else if (event !== 'ModeChanged') checkedPattern(pattern);
      else if (!/^(\*|(\*|[a-z]+):(\*|[a-z]+))$/.test(pattern)) fail('autocmd.badModes', { pattern });
    }
    if (bang) for (const [key] of matching) config.remove(autocommands, key);
    for (const event of added)
      config.put(autocommands, `${event} ${pattern} ${line}`, { event, pattern, command: line ?? '' });
    return undefined;
  },
});

export const doautocmd = command({
  name: 'do[autocmd]',
  args: { events },
  async run({ args, tab }) {
    for (const event of args.events) await fireAutocmdEvent(event, tab);
  },
});
