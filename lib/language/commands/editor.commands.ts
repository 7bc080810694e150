import { booleanOption } from '@/lib/core/config/option';
import { command } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { saveEditorText, showsEditor } from './editor.background';

export const vimeditor = booleanOption({ name: 'vimeditor', default: false, global: true });

export const wq = command({
  name: 'wq',
  aliases: ['x[it]'],
  leaves: true,
  async run({ tab, execute }) {
    if (!(await showsEditor(tab))) fail('rcEditor.notShown');
    const notice = await saveEditorText(tab);
    return notice.level === 'info' ? execute('tabclose') : notice;
  },
});
