import { countlimit } from '@/lib/core/config/core.commands';
import { recording } from '@/lib/core/config/mappings';
import { readRegister } from '@/lib/core/dispatch/registers.background';
import { showMacroProgress } from '@/lib/core/dispatch/route.background';
import { exLine, optional, unquotedWord } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { completer } from '@/lib/core/ex/completer';
import { didYouMean } from '@/lib/core/ex/did-you-mean';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { parseKeys } from '@/lib/core/keys/notation';
import { unprotectText } from '@/lib/core/keys/protected-text';
import type { MappingStep } from '@/lib/core/keys/types';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { openPicker } from '@/lib/ui/picker/open.background';
import { fromEditableKeys, toEditableKeys } from './editable-keys';
import { lastPlayed, macros, saveMacro, startRecording, stopRecording } from './macros.background';
import { strokesOfLoop, strokesOfRounds } from './rounds';

const MAX_PLAYED_KEYS = 50_000;

const completeMacroName = completer('macro', async ({ tab }) => ({
  items: Object.entries(await macros.for(tab).read()).map(([value, keys]) => ({
    value,
    description: shortenForMessage(unprotectText(keys)),
  })),
}));

const name = unquotedWord(
  (typed) => (/^[\p{L}\p{N}][\p{L}\p{N}_-]*$/u.test(typed) ? typed : fail('macro.badName', { name: typed })),
  completeMacroName,
);

/** A capital letter stands for the small one. Only `A` to `Z` append to it, so others may name a macro of their own. */
const storedNameOf = (macro: string, all: Record<string, string>): string =>
  macro.length === 1 && !Object.hasOwn(all, macro) ? macro.toLowerCase() : macro;

async function readMacro(macro: string, tab: Tab): Promise<string> {
  const all = await macros.for(tab).read();
  const key = storedNameOf(macro, all);
  return Object.hasOwn(all, key)
    ? (all[key] ?? '')
    : fail('macro.unknown', { name: macro, near: macro.length > 1 ? didYouMean(macro, Object.keys(all)) : '' });
}

async function findMacros(pattern: string, tab: Tab): Promise<[string, string][]> {
  const all = Object.entries(await macros.for(tab).read()).sort();
  try {
    const expression = new RegExp(pattern);
    return all.filter(([macro]) => expression.test(macro));
  } catch (error) {
    return fail('site.badRegExp', { pattern, cause: messageOf(error) });
  }
}

export const record = command({
  name: 'rec[ord]',
  args: { name: optional(name) },
  unrepeatable: true,
  async run({ args, config, tab }) {
    const recordingName = config.get(recording, 'name');
    if (recordingName && args.name) fail('macro.alreadyRecording', { name: recordingName });
    await (args.name
      ? startRecording(args.name, tab)
      : stopRecording(recordingName ?? fail('macro.notRecording'), tab));
  },
});

export const play = command({
  name: 'pl[ay]',
  aliases: ['@'],
  bang: true,
  count: true,
  args: { name: unquotedWord(String, completeMacroName) },
  async run({ args, bang, count, tab, frameId, feedKeys, option }) {
    const macro = args.name === '@' ? (await lastPlayed.for(tab).read()) || fail('macro.nonePlayed') : args.name;
    const steps: MappingStep[] =
      macro === ':'
        ? [{ ex: (await readRegister(':', tab)) || fail('macro.noCommandLine') }]
        : parseKeys(await readMacro(macro, tab));
    const times = Math.min(count ?? (bang ? Infinity : 1), option(countlimit));
    if (steps.length * (bang ? 1 : times) > MAX_PLAYED_KEYS) fail('macro.tooLong', { limit: MAX_PLAYED_KEYS });
    await lastPlayed.for(tab).write(macro);
    await feedKeys(
      bang && times > 0
        ? strokesOfLoop({ name: macro, steps, round: 1, limit: times, isCounted: times === count })
        : strokesOfRounds(macro, steps, times),
    );
    showMacroProgress({ tabId: tab.id, frameId });
  },
});

export const macro = command({
  name: 'macro',
  args: { name, keys: optional({ ...exLine, nested: undefined }) },
  async run({ args, tab, execute }) {
    if (args.keys) return saveMacro(args.name, fromEditableKeys(args.keys.text), tab);
    const storedName = storedNameOf(args.name, await macros.for(tab).read());
    const line = `macro ${storedName} ${toEditableKeys(await readMacro(args.name, tab))}`;
    return execute(`cmdline '${line.replaceAll("'", "''")}'`);
  },
});

export const list = command({
  name: 'macros',
  aliases: ['mac[r]'],
  args: { pattern: optional(unquotedWord(String, completeMacroName)) },
  async run(context) {
    const { args, tab } = context;
    const rows = (await findMacros(args.pattern ?? '', tab)).map(([key, keys]) => [key, unprotectText(keys)]);
    if (rows.length > 0 && !args.pattern && (await openPicker(context, 'macros'))) return;
    return rows.length > 0
      ? { title: t('macro.title'), columns: [t('column.name'), t('column.keys')], rows }
      : t('macro.none');
  },
});

export const delmacros = command({
  name: 'delmac[ros]',
  bang: true,
  args: { pattern: optional(unquotedWord(String, completeMacroName)) },
  async run({ args, bang, tab }) {
    if (!bang && !args.pattern) fail('ex.missingArgument', { command: 'delmacros', name: 'pattern' });
    // The pattern must match a whole name. Otherwise `:delmacros a` would delete every macro whose name contains "a".
    const namesToDelete = (await findMacros(args.pattern ? `^(?:${args.pattern})$` : '', tab)).map(([key]) => key);
    if (namesToDelete.length === 0 && args.pattern) fail('macro.unknown', { name: args.pattern, near: '' });
    await macros
      .for(tab)
      .update((all) => Object.fromEntries(Object.entries(all).filter(([key]) => !namesToDelete.includes(key))));
    return t('macro.deleted', { count: namesToDelete.length });
  },
});
