import * as z from 'zod/mini';
import { describeProblem, executeAndReport } from '@/lib/core/dispatch/dispatch.background';
import { report } from '@/lib/core/dispatch/log.background';
import type { Problem } from '@/lib/core/ex/program';
import { fail } from '@/lib/core/i18n/errors';
import { message, type Sender, service } from '@/lib/core/messaging/message.background';
import { activeTab } from '@/lib/core/messaging/tabs.background';
import { compile } from '@/lib/core/rc/compile';
import { downloadSourced } from '@/lib/core/rc/scripts.background';
import { currentRc, rcText, saveRc, saveScript, scripts } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';

let starting = false;

/** Reports the rc's bad lines and runs those that act rather than configure. Returns whether all went well. */
export async function startRc(where: Sender): Promise<boolean> {
  if (starting) fail('rc.reloadsItself');
  starting = true;
  try {
    const { problems, actions } = (await currentRc()).compiled;
    for (const problem of problems.slice(0, 20).reverse())
      await report({ level: 'error', text: describeProblem(problem) }, 'config', where);
    let sound = problems.length === 0;
    for (const { text, modifiers } of actions) {
      if (
        !(await executeAndReport(
          { ex: text, modifiers: { ...modifiers, transient: true } },
          { ...where, category: 'config' },
        ))
      )
        sound = false;
    }
    return sound;
  } finally {
    starting = false;
  }
}

export const rcAtStartUp = service(() => {
  void isStartUp().then(
    async (first) => first && (await rcText.read()) && startRc({ tab: await activeTab(), frameId: 0 }),
  );
});

/** The rc, or the stored script of this name. */
const script = z.optional(z.string());

export const readScripts = message({
  name: 'rc.read',
  from: 'pages',
  input: z.null(),
  handle: async () => ({ rc: await rcText.read(), scripts: await scripts.read() }),
});

async function problemsIn(text: string, name: string | undefined): Promise<Problem[]> {
  const stored = await scripts.read();
  if (name === undefined) return compile(text, stored).problems;
  // A script may build on what the rc defines before it, so it is checked where the rc sources it.
  const rc = await currentRc();
  const host = rc.compiled.sourced.includes(name) ? rc.text : `source ${name}`;
  return compile(host, { ...stored, [name]: text }).problems.filter((problem) => problem.script === name);
}

export const check = message({
  name: 'rc.check',
  from: 'pages',
  input: z.object({ text: z.string(), script }),
  handle: ({ text, script: name }) => problemsIn(text, name),
});

export const save = message({
  name: 'rc.save',
  from: 'pages',
  input: z.object({ text: z.string(), base: z.optional(z.string()), script }),
  async handle({ text, base, script: name }) {
    if (name !== undefined && !/^[\p{L}\p{N}_.-]+$/u.test(name)) fail('source.badName', { name });
    await (name === undefined ? saveRc(text, base) : saveScript(name, text));
    const failures = await downloadSourced({ again: false });
    return { problems: await problemsIn(text, name), failures };
  },
});

export const remove = message({
  name: 'rc.remove',
  from: 'pages',
  input: z.string(),
  handle: (name) => saveScript(name, undefined),
});
