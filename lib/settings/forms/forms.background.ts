import * as z from 'zod/mini';
import { searchEngines } from '@/lib/browser/open/engines';
import { optionValues } from '@/lib/core/config/config';
import { activeMappings } from '@/lib/core/config/mappings';
import { findOption } from '@/lib/core/ex/registry';
import { message } from '@/lib/core/messaging/message.background';
import { inTurn } from '@/lib/core/messaging/timing';
import { presetChoice } from '@/lib/core/rc/compile';
import { PRESET_NAMES } from '@/lib/core/rc/presets';
import { currentRc, saveRc, scripts } from '@/lib/core/rc/state.background';
import { indexOf, keyEntry } from '@/lib/help/manual/entries';
import { changesBy, withLines } from './edit';
import { siteRules } from './site-rules';

/** The rc as the forms show it. What is set for this run of the browser only is no part of it. */
export const readForms = message({
  name: 'forms.read',
  from: 'pages',
  input: z.null(),
  async handle() {
    const { compiled } = await currentRc();
    const { config } = compiled;
    const builtin = activeMappings(config.preset ?? config, '');
    const index = indexOf(config);
    return {
      // An option that only shows a state of the browser has nothing to save.
      index: { ...index, options: index.options.filter(({ name }) => !findOption(name)?.command) },
      presets: PRESET_NAMES,
      preset: config.get(presetChoice, 'name') ?? 'vimium',
      presetKeys: builtin.map((mapping) => keyEntry({ ...mapping, scope: undefined }, config)),
      changedOptions: config.entries(optionValues).map(([name]) => name),
      sites: siteRules(compiled),
      engines: config.entries(searchEngines),
    };
  },
});

const lines = z.array(z.string());
const turn = inTurn();

/** Fails as `forms.edit` would, and changes nothing. */
export const checkLines = message({
  name: 'forms.check',
  from: 'pages',
  input: lines,
  handle: async (given) => void changesBy(given, await currentRc()),
});

/** Runs Ex lines that configure and writes them into the rc, all or none, whatever 'autosave' says. */
export const editLines = message({
  name: 'forms.edit',
  from: 'pages',
  input: lines,
  handle: (given) =>
    turn(async () => {
      const rc = await currentRc();
      await saveRc(withLines(given, rc, await scripts.read()), rc.text);
    }),
});
