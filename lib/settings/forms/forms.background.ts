import * as z from 'zod/mini';
import { enginesIn } from '@/lib/browser/open/engines';
import { shortcutLines } from '@/lib/browser/tabs/shortcuts.commands';
import { GLOBAL, optionValues } from '@/lib/core/config/config';
import { activeMappings } from '@/lib/core/config/mappings';
import { valueText } from '@/lib/core/ex/option-value';
import { findOption } from '@/lib/core/ex/registry';
import { message } from '@/lib/core/messaging/message.background';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { presetChoice } from '@/lib/core/rc/compile';
import { PRESET_NAMES } from '@/lib/core/rc/presets';
import { currentRc, saveRc, scripts } from '@/lib/core/rc/state.background';
import { buildHelpIndex, keyEntry } from '@/lib/help/manual/entries';
import { changesFromLines, writeLinesIntoRc } from './edit';
import { listSites, listUnusedKeySets } from './site-rows';

/** Returns the rc's settings as the forms show them. Unsaved changes, which end with the browser, are left out. */
export const readForms = message({
  name: 'forms.read',
  from: 'pages',
  input: z.null(),
  async handle() {
    const { compiled } = await currentRc();
    const { config } = compiled;
    const builtin = activeMappings(config.preset ?? config, '');
    const index = buildHelpIndex(config);
    return {
      // Options that only show a state of the browser are left out, because they have nothing to save.
      index: { ...index, options: index.options.filter(({ name }) => !findOption(name)?.command) },
      presets: PRESET_NAMES,
      preset: config.get(presetChoice, 'name') ?? 'vimium',
      presetKeys: builtin.map((mapping) => keyEntry({ ...mapping, scope: undefined }, config)),
      changedOptions: config.entries(optionValues).map(([name]) => name),
      presetOptions: Object.fromEntries(
        (config.preset?.entries(optionValues) ?? []).map(([name, value]) => [name, valueText(value)]),
      ),
      sites: listSites(compiled),
      unusedKeySets: listUnusedKeySets(config),
      engines: enginesIn(config, [GLOBAL]),
      shortcuts: Object.fromEntries(config.entries(shortcutLines)),
    };
  },
});

const linesSchema = z.array(z.string());
const runInOrder = createTaskQueue();

/** Validates Ex lines: fails as `forms.edit` would, but changes nothing. */
export const checkLines = message({
  name: 'forms.check',
  from: 'pages',
  input: linesSchema,
  handle: async (given) => void changesFromLines(given, await currentRc()),
});

/**
 * Writes Ex lines that change settings into the rc, either all or none, even if 'autosave' is off. Returns the rc's
 * text before and after, from which the edit can be undone.
 */
export const editLines = message({
  name: 'forms.edit',
  from: 'pages',
  input: linesSchema,
  handle: (given) =>
    runInOrder(async () => {
      const rc = await currentRc();
      const after = writeLinesIntoRc(given, rc, await scripts.read());
      await saveRc(after, rc.text);
      return { before: rc.text, after };
    }),
});
