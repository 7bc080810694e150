import { stringOption } from '@/lib/core/config/option';
import { report } from '@/lib/core/dispatch/log.background';
import { command, type RunContext } from '@/lib/core/ex/command';
import { splitWords } from '@/lib/core/ex/split-words';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { DesktopChunk } from './desktop.frame';
import { handleHostCalls, requireCompanion } from './host.background';
import { describeProgramResult } from './program-result';
import { programEnvironment } from './shell.commands';

export const editor = stringOption({ name: 'editor', default: '', check: (value) => void splitWords(value) });

/** An editor that exits sooner than this, with nothing saved, has probably passed the file to another process. */
const MIN_EDIT_MS = 1000;

/**
 * The save handler of each file that is being edited. Keeping the handlers in memory is enough: they are needed only
 * while the host runs, and the host exits when the worker stops.
 */
const saveHandlers = new Map<string, (text: string) => Promise<void>>();
handleHostCalls({ saved: async ({ file, text }) => saveHandlers.get(file)?.(text) });

async function editField(
  context: RunContext,
  field: { id: number; text: string; line: number; column: number },
): Promise<void> {
  const { tab, page, option } = context;
  const { id, text: original, line, column } = field;
  const { host } = await requireCompanion();
  const name = URL.parse(tab.url ?? '')?.hostname ?? '';
  // Editors end a file with a line break. Adding a line break here and removing one after each save preserves the
  // text's own trailing line breaks.
  const file = await host.draft({ text: original && `${original}\n`, name, temporary: tab.incognito });
  const state: { savedText?: string; fieldUpdateFailed?: boolean } = {};
  const updateField = (text: string): Promise<boolean> =>
    page<DesktopChunk>('desktop')
      .setFieldText({ id, text })
      .catch(() => false);
  saveHandlers.set(file, async (saved) => {
    state.savedText = saved.replaceAll('\r\n', '\n').replace(/\n$/, '');
    state.fieldUpdateFailed = !(await updateField(state.savedText));
    if (state.fieldUpdateFailed)
      await report({ level: 'warning', text: t('editor.lost', { file }) }, 'companion', context);
  });

  const argv = splitWords(option(editor));
  const startTime = Date.now();
  const running = host.edit({ file, editor: argv, line, column, ...(await programEnvironment(context)) });
  context.release();
  const result = await running
    .catch((error: unknown) => fail('editor.kept', { cause: messageOf(error), file }))
    .finally(() => saveHandlers.delete(file));
  const { failure } = describeProgramResult(argv[0] ?? 'editor', result);
  if (state.fieldUpdateFailed) fail('editor.lost', { file });
  if (state.savedText !== undefined) {
    const fieldExists = await page<DesktopChunk>('desktop')
      .stopEditing(id)
      .catch(() => false);
    if (!fieldExists) fail('editor.lost', { file });
  }
  if (failure) fail('editor.kept', { cause: failure, file });
  if (state.savedText === undefined && Date.now() - startTime < MIN_EDIT_MS)
    fail('editor.kept', { cause: t('editor.hasty'), file });
  await host.discard(file);
}

export const editorCommand = command({
  name: 'editor',
  unrepeatable: true,
  async run(context) {
    await requireCompanion();
    const page = context.page<DesktopChunk>('desktop');
    const field = await page.startEditing();
    await editField(context, field).finally(() => page.stopEditing(field.id).catch(() => undefined));
  },
});
