import { stringOption } from '@/lib/core/config/option';
import { report } from '@/lib/core/dispatch/log.background';
import { command, type Context } from '@/lib/core/ex/command';
import { splitWords } from '@/lib/core/ex/split-words';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { DesktopChunk } from './desktop.frame';
import { describeEnding } from './ending';
import { answerHost, companion } from './host.background';
import { surroundings } from './shell.commands';

export const editor = stringOption({ name: 'editor', default: '', check: (value) => void splitWords(value) });

/** An editor that ends sooner, with nothing saved, has probably left its window to another process. */
const HASTY = 1000;

/** What to do with each file's saves. These last no longer than the host, and that ends with the worker. */
const editing = new Map<string, (text: string) => Promise<void>>();
answerHost({ saved: async ({ file, text }) => editing.get(file)?.(text) });

async function edit(
  context: Context,
  field: { id: number; text: string; line: number; column: number },
): Promise<void> {
  const { tab, page, option } = context;
  const { id, text: original, line, column } = field;
  const { host } = await companion();
  const name = URL.parse(tab.url ?? '')?.hostname ?? '';
  // Editors end a file with a line break. One that is added here and taken off again leaves the text's own alone.
  const file = await host.draft({ text: original && `${original}\n`, name, temporary: tab.incognito });
  const state: { saved?: string; lost?: boolean } = {};
  const fill = (text: string): Promise<boolean> =>
    page<DesktopChunk>('desktop')
      .fill({ id, text })
      .catch(() => false);
  editing.set(file, async (saved) => {
    state.saved = saved.replaceAll('\r\n', '\n').replace(/\n$/, '');
    state.lost = !(await fill(state.saved));
    if (state.lost) await report({ level: 'warning', text: t('editor.lost', { file }) }, 'companion', context);
  });

  const argv = splitWords(option(editor));
  const started = Date.now();
  const running = host.edit({ file, editor: argv, line, column, ...(await surroundings(context)) });
  context.release();
  const ending = await running
    .catch((error: unknown) => fail('editor.kept', { cause: messageOf(error), file }))
    .finally(() => editing.delete(file));
  const { failure } = describeEnding(argv[0] ?? 'editor', ending);
  if (
    state.lost ||
    (state.saved !== undefined &&
      !(await page<DesktopChunk>('desktop')
        .giveBack(id)
        .catch(() => false)))
  )
    fail('editor.lost', { file });
  if (failure) fail('editor.kept', { cause: failure, file });
  if (state.saved === undefined && Date.now() - started < HASTY)
    fail('editor.kept', { cause: t('editor.hasty'), file });
  await host.discard(file);
}

export const editorCommand = command({
  name: 'editor',
  unrepeatable: true,
  async run(context) {
    await companion();
    const page = context.page<DesktopChunk>('desktop');
    const field = await page.lend();
    await edit(context, field).finally(() => page.giveBack(field.id).catch(() => undefined));
  },
});
