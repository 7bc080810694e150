import * as z from 'zod/mini';
import { stringOption } from '@/lib/core/config/option';
import { report } from '@/lib/core/dispatch/log.background';
import { exLine, many, optional, text } from '@/lib/core/ex/args';
import { command, type Context } from '@/lib/core/ex/command';
import type { Output } from '@/lib/core/ex/output';
import { splitWords } from '@/lib/core/ex/split-words';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { reveal } from '@/lib/core/keys/literal';
import { within } from '@/lib/core/messaging/timing';
import { store } from '@/lib/core/storage/store.background';
import { clip } from '@/lib/core/text/clip';
import { patiently } from '@/lib/ui/prompt/prompt.background';
import type { DesktopChunk } from './desktop.frame';
import { describeEnding } from './ending';
import { completeFile, completeFolder, folders, workingFolder } from './files.background';
import { companion } from './host.background';
import type { Ending, Surroundings } from './protocol';

const words = { default: '', global: true, check: (value: string) => void splitWords(value) };
export const shell = stringOption({ name: 'shell', short: 'sh', ...words });
export const shellcmdflag = stringOption({ name: 'shellcmdflag', short: 'shcf', ...words });

const lastLine = store({ key: 'companion.shell', area: 'session', schema: z.string(), initial: '' });

/** Where a program starts, and what it is told of the page. */
export async function surroundings({ tab, page }: Pick<Context, 'tab' | 'page'>): Promise<Surroundings> {
  const selection = await within(500, page<DesktopChunk>('desktop').selection()).catch(() => undefined);
  return {
    cwd: await workingFolder(),
    env: {
      VIMANA_URL: tab.url ?? '',
      VIMANA_TITLE: tab.title ?? '',
      VIMANA_TAB: `${tab.index + 1}`,
      VIMANA_SELECTION: selection ?? '',
    },
  };
}

async function awaitProgram(context: Context, name: string, ending: Promise<Ending>): Promise<Output | undefined> {
  const slow = (): void => void report(t('shell.running', { name }), 'companion', context);
  const { output, failure } = describeEnding(name, await patiently(context, ending, slow));
  if (failure === undefined) return output;
  if (output) await context.show(output);
  return fail('ex.verbatim', { text: failure });
}

export const bang = command({
  name: '!',
  bang: true,
  describe: () => t('shell.about'),
  args: {
    line: optional({
      ...exLine,
      nested: undefined,
      async complete(request) {
        const start = request.text.search(/(?:\\ |[^ ])*$/);
        const found = await completeFile({ ...request, text: request.text.slice(start) });
        return { ...found, offset: start + (found.offset ?? 0) };
      },
    }),
  },
  async run(context) {
    const { args, tab, option } = context;
    const { host } = await companion();
    const last = context.bang ? (await lastLine.for(tab).read()) || fail('shell.noPrevious') : '';
    const line =
      [last, args.line?.text].filter(Boolean).join(' ') || fail('ex.missingArgument', { command: '!', name: 'line' });
    await lastLine.for(tab).write(line);
    const how = {
      shell: splitWords(option(shell)),
      flags: splitWords(option(shellcmdflag)),
      ...(await surroundings(context)),
    };
    return awaitProgram(context, clip(reveal(line)), host.shell({ line, ...how }));
  },
});

export async function runProgram(context: Context, program: string, args: string[]): Promise<Output | undefined> {
  const { host } = await companion();
  return awaitProgram(context, clip(program), host.run({ argv: [program, ...args], ...(await surroundings(context)) }));
}

export const run = command({
  name: 'run',
  args: { program: text(completeFile), args: many(text(completeFile)) },
  run: (context) => runProgram(context, context.args.program, context.args.args),
});

export const cd = command({
  name: 'cd',
  aliases: ['chd[ir]'],
  args: { folder: optional(text(completeFolder)) },
  async run({ args: { folder = '~' } }) {
    const { host } = await companion();
    const { cwd = '~', previous } = await folders.read();
    const path = await host.folder({
      path: folder === '-' ? (previous ?? fail('shell.noPreviousFolder')) : folder,
      cwd,
    });
    await folders.write({ cwd: path, previous: cwd });
    return path;
  },
});

export const pwd = command({
  name: 'pw[d]',
  run: async () => (await companion()).host.folder({ path: '.', cwd: await workingFolder() }),
});
