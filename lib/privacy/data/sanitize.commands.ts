import { listOption, stringOption } from '@/lib/core/config/option';
import { requirePermission } from '@/lib/core/dispatch/permission.background';
import { many, oneOf, valueFlag, word } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { confirmCommand } from '@/lib/ui/prompt/prompt.background';
import {
  checkPossible,
  isTimed,
  ITEM_NAMES,
  type ItemName,
  itemsIn,
  permissionsFor,
  sanitizeItems,
} from './items.background';
import { parseTimespan, type Timespan } from './timespan';

const values = ['all', ...ITEM_NAMES];
const SPANS = ['0', '1', '2', '3', '4', '30m', '12h', '7d', '4w'];

export const sanitizeitems = listOption({
  name: 'sanitizeitems',
  short: 'si',
  default: ['cache', 'commandline', 'cookies', 'formdata', 'history', 'marks'],
  values,
  global: true,
});

export const sanitizeshutdown = listOption({
  name: 'sanitizeshutdown',
  short: 'ss',
  default: [],
  values,
  global: true,
});

export const sanitizetimespan = stringOption({
  name: 'sanitizetimespan',
  short: 'sts',
  default: '1',
  global: true,
  check: (value) => void parseTimespan(value),
});

/** What goes, with how far back that reaches. */
function describe(items: ItemName[], { since, description }: Timespan): string {
  const timed = items.filter((item) => since > 0 && isTimed(item));
  const groups: [ItemName[], string][] = [
    [timed, description],
    [items.filter((item) => !timed.includes(item)), t('sanitize.always')],
  ];
  return groups.flatMap(([names, span]) => (names.length > 0 ? `${names.join(', ')} (${span})` : [])).join('; ');
}

export const sanitize = command({
  name: 'sa[nitize]',
  bang: true,
  unrepeatable: true,
  args: {
    timespan: valueFlag(
      word(
        (text) => (parseTimespan(text), text),
        () => ({ items: SPANS.map((value) => ({ value, description: parseTimespan(value).description })) }),
      ),
      '-t',
    ),
    items: many(oneOf(values)),
  },
  async run(context) {
    const { args, bang, option, tab } = context;
    const items = itemsIn(args.items.length > 0 ? args.items : option(sanitizeitems));
    if (items.length === 0) fail('sanitize.nothing');
    checkPossible(items);
    const typedSpan = args.timespan ?? option(sanitizetimespan);
    const retry = `sanitize${bang ? '!' : ''} -timespan=${typedSpan} ${items.join(' ')}`;
    for (const permission of permissionsFor(items)) await requirePermission(permission, tab, retry);
    const span = parseTimespan(typedSpan);
    const what = describe(items, span);
    if (!bang && !(await confirmCommand(context, t('sanitize.confirm', { what })))) return t('sanitize.cancelled');
    await sanitizeItems(items, span.since);
    return t('sanitize.done', { what });
  },
});
