import { listOption, stringOption } from '@/lib/core/config/option';
import { requirePermission } from '@/lib/core/dispatch/permission.background';
import { many, oneOf, valueFlag, word } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { confirmCommand } from '@/lib/ui/prompt/prompt.background';
import { sanitizeQuestion, sanitizeSummary } from './describe.background';
import {
  mustBeNamed,
  permissionsToSanitize,
  requireDeletable,
  SANITIZE_ITEM_NAMES,
  type SanitizeItemName,
  sanitizeItems,
  sanitizeItemsNamedBy,
} from './items.background';
import { parseTimespan } from './timespan';

const ITEM_CHOICES = ['all', ...SANITIZE_ITEM_NAMES];
const USUAL_ITEMS: SanitizeItemName[] = ['cache', 'commandline', 'cookies', 'formdata', 'history', 'marks'];
const SUGGESTED_TIMESPANS = ['0', '1', '2', '3', '4', '30m', '12h', '7d', '4w'];

export const sanitizeitems = listOption({
  name: 'sanitizeitems',
  short: 'si',
  default: USUAL_ITEMS.filter((item) => !mustBeNamed(item)),
  values: ITEM_CHOICES,
  global: true,
});

export const sanitizeshutdown = listOption({
  name: 'sanitizeshutdown',
  short: 'ss',
  default: [],
  values: ITEM_CHOICES,
  global: true,
});

export const sanitizetimespan = stringOption({
  name: 'sanitizetimespan',
  short: 'sts',
  default: '1',
  global: true,
  check: (value) => void parseTimespan(value),
});

export const sanitize = command({
  name: 'sa[nitize]',
  bang: true,
  unrepeatable: true,
  args: {
    timespan: valueFlag(
      word(
        (text) => {
          parseTimespan(text);
          return text;
        },
        () => ({
          items: SUGGESTED_TIMESPANS.map((value) => ({ value, description: parseTimespan(value).description })),
        }),
      ),
      '-t',
    ),
    items: many(oneOf(ITEM_CHOICES)),
  },
  async run(context) {
    const { args, bang, option, tab } = context;
    const items = sanitizeItemsNamedBy(args.items.length > 0 ? args.items : option(sanitizeitems));
    if (items.length === 0) fail('sanitize.nothing');
    requireDeletable(items);
    const typedSpan = args.timespan ?? option(sanitizetimespan);
    const retry = `sanitize${bang ? '!' : ''} -timespan=${typedSpan} ${items.join(' ')}`;
    for (const permission of permissionsToSanitize(items)) await requirePermission(permission, tab, retry);
    const span = parseTimespan(typedSpan);
    if (!bang && !(await confirmCommand(context, sanitizeQuestion(items, span)))) return t('sanitize.cancelled');
    await sanitizeItems(items, span.since);
    return sanitizeSummary(items, span);
  },
});
