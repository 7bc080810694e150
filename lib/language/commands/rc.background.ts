import * as z from 'zod/mini';
import { describeProblem, executeAndReport } from '@/lib/core/dispatch/dispatch.background';
import { report } from '@/lib/core/dispatch/log.background';
import { fail } from '@/lib/core/i18n/errors';
import { message, type Sender, service } from '@/lib/core/messaging/message.background';
import { activeTab } from '@/lib/core/messaging/tabs.background';
import { compile, type CompiledRc } from '@/lib/core/rc/compile';
import { downloadSourcedScripts, isWebAddress } from '@/lib/core/rc/scripts.background';
import { currentRc, rcText, saveRc, saveScript, scripts } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';

let isRunningRcActions = false;

/**
 * Reports the errors in the rc, and runs the rc's lines that are actions rather than configuration. Returns whether
 * there were no errors.
 */
export async function runRcActions(sender: Sender): Promise<boolean> {
  if (isRunningRcActions) fail('rc.reloadsItself');
  isRunningRcActions = true;
  try {
    const { problems, actions } = (await currentRc()).compiled;
    for (const problem of problems.slice(0, 20).reverse())
      await report({ level: 'error', text: describeProblem(problem) }, 'config', sender);
    let succeeded = problems.length === 0;
    for (const { text, modifiers } of actions) {
      if (
        !(await executeAndReport(
          { ex: text, modifiers: { ...modifiers, transient: true } },
          { ...sender, category: 'config' },
        ))
      )
        succeeded = false;
    }
    return succeeded;
  } finally {
    isRunningRcActions = false;
  }
}

export const rcAtStartUp = service(() => {
  void isStartUp().then(
    async (isBrowserStart) =>
      isBrowserStart && (await rcText.read()) && runRcActions({ tab: await activeTab(), frameId: 0 }),
  );
});

/** The name of a stored script. Without a name, the message is about the rc. */
const script = z.optional(z.string());

export const readScripts = message({
  name: 'rc.read',
  from: 'pages',
  input: z.null(),
  handle: async () => ({ rc: await rcText.read(), scripts: await scripts.read() }),
});

/** Compiles the rc as it would be if `text` were saved as the rc, or as the script of this name. */
export async function compileDraft(text: string, name: string | undefined): Promise<CompiledRc> {
  const stored = await scripts.read();
  if (name === undefined) return compile(text, stored);
  // A script may depend on what the rc defines before sourcing it, so the script is checked as part of the rc.
  const rc = await currentRc();
  const compiled = compile(rc.compiled.sourced.includes(name) ? rc.text : `source ${name}`, {
    ...stored,
    [name]: text,
  });
  return { ...compiled, problems: compiled.problems.filter((problem) => problem.script === name) };
}

/** A copy of a script from the web can be edited only where no download replaces it without asking. */
async function isEditableScript(name: string): Promise<boolean> {
  if (!isWebAddress(name)) return /^[\p{L}\p{N}_.-]+$/u.test(name);
  return import.meta.env.WEB_SCRIPTS_NEED_CONSENT && Object.hasOwn(await scripts.read(), name);
}

export const save = message({
  name: 'rc.save',
  from: 'pages',
  input: z.object({ text: z.string(), base: z.optional(z.string()), script }),
  async handle({ text, base, script: name }) {
    if (name !== undefined && !(await isEditableScript(name))) fail('source.badName', { name });
    await (name === undefined ? saveRc(text, base) : saveScript(name, text));
    const failures = await downloadSourcedScripts({ again: false });
    return { problems: (await compileDraft(text, name)).problems, failures };
  },
});

export const remove = message({
  name: 'rc.remove',
  from: 'pages',
  input: z.string(),
  handle: (name) => saveScript(name, undefined),
});
