import { browser } from 'wxt/browser';
import { table } from '@/lib/core/config/config';
import { oneOf, optional, text } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { completer, completerNamed } from '@/lib/core/ex/completer';
import { scriptAsCommand } from '@/lib/core/ex/javascript';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { presetChoice, RC_NAME, withPreset } from '@/lib/core/rc/compile';
import { PRESET_NAMES } from '@/lib/core/rc/presets';
import { openScriptReview } from '@/lib/core/rc/script-review.background';
import {
  downloadSourcedScripts,
  isWebAddress,
  requireSecure,
  reviewSourcedScripts,
  writeFile,
} from '@/lib/core/rc/scripts.background';
import { currentRc, dropUnsaved, saveUnsaved, scripts } from '@/lib/core/rc/state.background';
import { runRcActions } from './rc.background';
import { refuseSite } from './refuse-site';

const completeFile = completerNamed('file');

/** The scripts that have been run, in order. */
export const sourced = table<true>('sourced');

export const preset = command({
  name: 'preset',
  args: { name: optional(oneOf(PRESET_NAMES)) },
  configure(context) {
    const { config, args } = context;
    refuseSite(context, 'preset');
    if (!args.name) return `preset ${config.get(presetChoice, 'name') ?? 'vimium'}`;
    config.put(presetChoice, 'name', args.name);
    return void withPreset(config);
  },
});

export const source = command({
  name: 'so[urce]',
  bang: true,
  args: {
    script: text(
      completer('script', async (request) => {
        const files = await completeFile(request);
        const stored = Object.keys(await scripts.read()).map((value) => ({ value }));
        return files.offset && files.items.length > 0 ? files : { items: [...stored, ...files.items] };
      }),
    ),
  },
  configure({ args, bang, config, need, save }) {
    const content = need('script', args.script);
    const ex = args.script.endsWith('.js') ? scriptAsCommand(content) : content;
    config.put(sourced, args.script, true);
    save({ never: true });
    return { ex, script: args.script, modifiers: bang ? { transient: true, silent: 'errors' } : { transient: true } };
  },
});

export const fetchscript = command({
  name: 'fetchscript',
  args: {
    url: text(async () => ({
      items: Object.keys(await scripts.read())
        .filter(isWebAddress)
        .map((value) => ({ value })),
    })),
  },
  async run({ args: { url }, tab }) {
    if (!isWebAddress(url)) fail('review.notWebAddress', { url });
    requireSecure(url);
    await openScriptReview(url, { tab });
  },
});

export const finish = command({ name: 'fini[sh]', configure: (context) => context.finish() });

export const scriptnames = command({
  name: 'scr[iptnames]',
  configure: ({ config }) => ({
    title: t('source.title'),
    columns: ['#', t('column.name')],
    rows: [RC_NAME, ...config.entries(sourced).map(([name]) => name)].map((name, index) => [String(index + 1), name]),
  }),
});

export const mkrc = command({
  name: 'mk[rc]',
  aliases: ['mkv[imanarc]'],
  bang: true,
  args: { file: optional(text(completeFile)) },
  async run({ args, bang, tab }) {
    if (tab.incognito) fail('rc.private');
    const before = (await currentRc()).text;
    await saveUnsaved();
    if (args.file) return t('file.written', { path: await writeFile(args.file, (await currentRc()).text, bang) });
    return t((await currentRc()).text === before ? 'rc.nothingToSave' : 'rc.saved');
  },
});

export const reloadconfig = command({
  name: 'reloadconfig',
  async run({ tab, frameId }) {
    await dropUnsaved();
    const failures = await downloadSourcedScripts({ again: true });
    const succeeded = await runRcActions({ tab, frameId });
    if (import.meta.env.WEB_SCRIPTS_NEED_CONSENT) failures.push(...(await reviewSourcedScripts(tab)));
    if (failures[0]) fail('ex.verbatim', { text: failures[0] });
    return succeeded ? t('rc.reloaded') : undefined;
  },
});

export const options = command({
  name: 'opt[ions]',
  leaves: 'browserChooses',
  run: () => browser.runtime.openOptionsPage(),
});
