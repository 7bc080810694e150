import { type Config, optionValues } from '@/lib/core/config/config';
import { valueText } from '@/lib/core/ex/option-value';
import { findOption } from '@/lib/core/ex/registry';
import { service } from '@/lib/core/messaging/message.background';
import { activeTab, findTab } from '@/lib/core/messaging/tabs.background';
import { type ConfigEdit, onConfigEdit } from '@/lib/core/rc/state.background';
import { isSameJson } from '@/lib/core/storage/canonical-json';
import { allAutocommands } from './events';
import { fireAutocmdEvent } from './fire.background';

const namesSetIn = (config: Config): string[] =>
  config.scopes(optionValues).flatMap((scope) => config.entries(optionValues, scope).map(([name]) => name));

/** Fires `OptionSet` for each option whose value has changed in the edit's tab, or else in the active tab. */
async function fireForChangedOptions(edit: ConfigEdit): Promise<void> {
  if (!allAutocommands(edit.after(edit.tab)).some(([, { event }]) => event === 'OptionSet')) return;
  const tab = await (edit.tab ? findTab(edit.tab.id) : activeTab().catch(() => undefined));
  if (!tab) return;
  const [before, after] = [edit.before(tab), edit.after(tab)];
  for (const name of new Set([...namesSetIn(before), ...namesSetIn(after)])) {
    const option = findOption(name);
    if (!option) continue;
    const value = after.option(option, tab.url);
    if (!isSameJson(before.option(option, tab.url), value))
      await fireAutocmdEvent('OptionSet', tab, { state: `${name}=${valueText(value)}` });
  }
}

export const optionSetEvents = service(() => onConfigEdit((edit) => void fireForChangedOptions(edit)));
