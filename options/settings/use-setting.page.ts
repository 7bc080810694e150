import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { shortenForMessage } from '@/lib/core/text/shorten';
import type { OptionEntry } from '@/lib/help/manual/entries';
import type { checkLines } from '@/lib/settings/forms/forms.background';
import { buildSetLine } from '@/lib/settings/forms/set-line';
import { type AttemptOutcome, useAttempt } from '@/lib/ui/pages/hooks.page';
import { editRcWithUndo, type FormsData } from '../forms.page';
import { useOptimistic } from '../ui/controls.page';
import { describeValue, settingTitle } from './presentation';

/** An option's value, as `:set` takes it, with the ways to change it. */
export interface Setting {
  option: OptionEntry;
  value: string;
  /** The rc sets the option. */
  isChanged: boolean;
  outcome: AttemptOutcome | undefined;
  check(this: void, value: string): void;
  save(this: void, value: string): Promise<boolean>;
  /** For arrow keys, which save each value that they pass. Such steps in a row are undone together. */
  saveStep(this: void, value: string): Promise<boolean>;
  reset(this: void): Promise<boolean>;
}

export function findOptions({ index }: FormsData, names: string[]): OptionEntry[] {
  return names.flatMap((name) => index.options.find((option) => option.name === name) ?? []);
}

export function useSetting(option: OptionEntry, forms: FormsData): Setting {
  const { name, type } = option;
  const [value, showWhileSaving] = useOptimistic(option.value, forms);
  const [outcome, attempt] = useAttempt();
  const unchangedValue = forms.presetOptions[name] ?? option.default;
  const lineFor = (text: string): string =>
    text === unchangedValue ? `set ${name}&` : buildSetLine(name, text, type === 'boolean');

  function save(text: string, series?: string): Promise<boolean> {
    const described = { title: settingTitle(option), value: shortenForMessage(describeValue(option, text)) };
    const saving = attempt(() => editRcWithUndo(t('setting.changed', described), [lineFor(text)], series));
    return showWhileSaving(text, saving);
  }

  return {
    option,
    value,
    isChanged: forms.changedOptions.includes(name),
    outcome,
    check: (text) => void attempt(() => sendWithRetry<typeof checkLines>('forms.check', [lineFor(text)])),
    save: (text) => save(text),
    saveStep: (text) => save(text, `option ${name}`),
    reset: () => save(unchangedValue),
  };
}
