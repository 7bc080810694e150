import * as z from 'zod/mini';
import { stringOption } from '@/lib/core/config/option';
import { report } from '@/lib/core/dispatch/log.background';
import { exLine, many, optional, text } from '@/lib/core/ex/args';
import { command, type RunContext } from '@/lib/core/ex/command';
import type { Output } from '@/lib/core/ex/output';
import { splitWords } from '@/lib/core/ex/split-words';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { answerWithin } from '@/lib/core/messaging/timing';
import { store } from '@/lib/core/storage/store.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { awaitWithKeyRelease } from '@/lib/ui/prompt/prompt.background';
import type { DesktopChunk } from './desktop.frame';
import { echoSafeLine, echoSafeVariables } from './echo-safe';
import { completeFile, completeFolder, workingFolder, workingFolders } from './files.background';
import { requireCompanion } from './host.background';
import { describeFailure, describeProgramResult } from './program-result';
import type { ProgramEnvironment, ProgramResult } from './protocol';

const commandLineOption = { default: '', global: true, check: (value: string) => void splitWords(value) };
export const shell = stringOption({ name: 'shell', short: 'sh', ...commandLineOption });
export const shellcmdflag = stringOption({ name: 'shellcmdflag', short: 'shcf', ...commandLineOption });

const lastShellLine = store({ key: 'companion.shell', area: 'session', schema: z.string(), initial: '' });

/** A program's working folder, and the environment variables that describe the page. */
export async function programEnvironment({ tab, page }: Pick<RunContext, 'tab' | 'page'>): Promise<ProgramEnvironment> {
  const selection = await answerWithin(500, page<DesktopChunk>('desktop').selection());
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

function waitForProgram(context: RunContext, name: string, result: Promise<ProgramResult>): Promise<ProgramResult> {
  return awaitWithKeyRelease(context, result, () => void report(t('shell.running', { name }), 'companion', context));
}

async function awaitProgram(
  context: RunContext,
  name: string,
  result: Promise<ProgramResult>,
): Promise<Output | undefined> {
  const { output, failure } = describeProgramResult(name, await waitForProgram(context, name, result));
  if (failure === undefined) return output;
  if (output) await context.show(output);
  return fail('ex.verbatim', { text: failure });
}

const shellLine: typeof exLine = {
  ...exLine,
  nested: undefined,
  async complete(request) {
    const start = request.text.search(/(?:\\ |[^ ])*$/);
    const found = await completeFile({ ...request, text: request.text.slice(start) });
    return { ...found, offset: start + (found.offset ?? 0) };
  },
};

async function shellSettings(context: RunContext): Promise<ProgramEnvironment & { shell: string[]; flags: string[] }> {
  return {
    shell: splitWords(context.option(shell)),
    flags: splitWords(context.option(shellcmdflag)),
    ...(await programEnvironment(context)),
  };
}

export const bang = command({
  name: '!',
  bang: true,
  describe: () => t('shell.about'),
  args: { line: optional(shellLine) },
  async run(context) {
    const { args, tab } = context;
    const { host } = await requireCompanion();
    const last = context.bang ? (await lastShellLine.for(tab).read()) || fail('shell.noPrevious') : '';
    const line =
      [last, args.line?.text].filter(Boolean).join(' ') || fail('ex.missingArgument', { command: '!', name: 'line' });
    await lastShellLine.for(tab).write(line);
    const settings = await shellSettings(context);
    return awaitProgram(context, shortenForMessage(unprotectText(line)), host.shell({ line, ...settings }));
  },
});

export const shellex = command({
  name: 'shellex',
  leaves: 'sometimes',
  args: { line: shellLine },
  async run(context) {
    const { host } = await requireCompanion();
    const line = context.args.line.text;
    const name = shortenForMessage(unprotectText(line));
    const { env, ...settings } = await shellSettings(context);
    const running = host.shell({ line: echoSafeLine(line), env: echoSafeVariables(env), ...settings });
    const result = await waitForProgram(context, name, running);
    if (result.status !== 0) fail('ex.verbatim', { text: describeFailure(name, result) });
    if (result.dropped > 0) fail('shellex.tooLong', { name });
    await context.execute(result.stdout ?? fail('shellex.oldCompanion'));
  },
});

export async function runProgramOnHost(
  context: RunContext,
  program: string,
  args: string[],
): Promise<Output | undefined> {
  const { host } = await requireCompanion();
  return awaitProgram(
    context,
    shortenForMessage(program),
    host.run({ argv: [program, ...args], ...(await programEnvironment(context)) }),
  );
}

export const run = command({
  name: 'run',
  args: { program: text(completeFile), args: many(text(completeFile)) },
  run: (context) => runProgramOnHost(context, context.args.program, context.args.args),
});

export const cd = command({
  name: 'cd',
  aliases: ['chd[ir]'],
  args: { folder: optional(text(completeFolder)) },
  async run({ args: { folder = '~' } }) {
    const { host } = await requireCompanion();
    const { cwd = '~', previous } = await workingFolders.read();
    const path = await host.folder({
      path: folder === '-' ? (previous ?? fail('shell.noPreviousFolder')) : folder,
      cwd,
    });
    await workingFolders.write({ cwd: path, previous: cwd });
    return path;
  },
});

export const pwd = command({
  name: 'pw[d]',
  run: async () => (await requireCompanion()).host.folder({ path: '.', cwd: await workingFolder() }),
});
