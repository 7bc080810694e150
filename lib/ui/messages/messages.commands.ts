import { browser } from 'wxt/browser';
import { optionValues } from '@/lib/core/config/config';
import { booleanOption, numberOption } from '@/lib/core/config/option';
import { CATEGORIES, log } from '@/lib/core/dispatch/log.background';
import { many, oneOf } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { LEVELS } from '@/lib/core/ex/output';
import { t } from '@/lib/core/i18n/text';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { presetChoice } from '@/lib/core/rc/compile';
import { currentRc } from '@/lib/core/rc/state.background';
import type { OverlayChunk } from '@/lib/ui/overlay/overlay.frame';

export const errorbells = booleanOption({ name: 'errorbells', short: 'eb', default: false });
export const visualbell = booleanOption({ name: 'visualbell', short: 'vb', default: false });
export const messagetimeout = numberOption({ name: 'messagetimeout', short: 'mto', default: 0, min: 0, max: 600_000 });

export const beep = command({
  name: 'beep',
  run: ({ tab, option }) => inFrame<OverlayChunk>('overlay', tab.id).bell(option(visualbell)),
});

export const messages = command({
  name: 'mes[sages]',
  count: true,
  args: { filters: many(oneOf(['clear', ...LEVELS, ...CATEGORIES])) },
  async run({ args: { filters }, count = 0, tab }) {
    const passesFilter = (kinds: readonly string[], kind: string): boolean =>
      !filters.some((filter) => kinds.includes(filter)) || filters.some((filter) => filter === kind);
    const matchesFilters = ({ level, category }: { level: string; category: string }): boolean =>
      passesFilter(LEVELS, level) && passesFilter(CATEGORIES, category);
    if (filters.includes('clear'))
      return void (await log.for(tab).update((all) => all.filter((entry) => !matchesFilters(entry))));
    const entries = (await log.for(tab).read()).filter(matchesFilters).slice(-count);
    const rows = entries.map(({ time, level, category, text }) => [
      new Date(time).toLocaleTimeString(),
      level,
      category,
      text,
    ]);
    const columns = [t('column.time'), t('column.level'), t('column.category'), t('column.text')];
    return { title: t(rows.length > 0 ? 'messages.title' : 'messages.none'), columns, rows };
  },
});

export const version = command({
  name: 've[rsion]',
  async run({ config }) {
    const [{ os, arch }, granted, { text, compiled }] = await Promise.all([
      browser.runtime.getPlatformInfo(),
      browser.permissions.getAll(),
      currentRc(),
    ]);
    const rows = [
      ['Vimana', browser.runtime.getManifest().version],
      [t('version.browser'), navigator.userAgent],
      [t('version.system'), `${os} ${arch}, ${browser.i18n.getUILanguage()}`],
      [t('version.preset'), config.get(presetChoice, 'name') ?? 'vimium'],
      [
        t('version.rc'),
        t('version.rcSize', { lines: text.split('\n').filter(Boolean).length, errors: compiled.problems.length }),
      ],
      // Only the names are listed: this output is pasted into bug reports, and a value may be private.
      [
        t('version.options'),
        config
          .entries(optionValues)
          .map(([name]) => name)
          .join(', '),
      ],
      [t('version.permissions'), [...(granted.permissions ?? []), ...(granted.origins ?? [])].sort().join(', ')],
    ];
    return { title: t('version.title'), columns: [], rows };
  },
});
