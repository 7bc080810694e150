import { closeCompletion } from '@codemirror/autocomplete';
import { EditorState, type Extension } from '@codemirror/state';
import { drawSelection, type EditorView, ViewPlugin } from '@codemirror/view';
import { type CodeMirror, getCM, Vim, vim } from '@replit/codemirror-vim';
import { t } from '@/lib/core/i18n/text';

/** What `:w`, `:wq` and `:q` do. */
interface FileCommands {
  write(): void;
  writeAndQuit(): void;
  quit(discardsChanges: boolean): void;
}

export interface VimKeys {
  extension: Extension;
  isInserting(view: EditorView): boolean;
}

function showMessage(editor: CodeMirror, text: string): void {
  editor.openNotification(
    Object.assign(document.createElement('div'), { className: 'cm-vim-message', textContent: text }),
    {},
  );
}

function defineFileCommand(name: string, abbreviation: string, run: (bang: boolean) => void): void {
  Vim.defineEx(name, abbreviation, (editor, { argString = '' }) => {
    if (/^!?$/.test(argString.trim())) run(argString.includes('!'));
    else showMessage(editor, t('rcEditor.noFileName', { name }));
  });
}

/** As in Vim, one Escape both closes the list of completions and ends insert mode. */
const closeCompletionsWithMode = ViewPlugin.define((view) => {
  // The mode also changes during an update of the view, when no other update may start.
  getCM(view)?.on('vim-mode-change', () => queueMicrotask(() => closeCompletion(view)));
  return {};
});

/** Without this, a message hides the name of the mode for 15 seconds, because both use the same line. */
const closeMessageOnInsert = ViewPlugin.define((view) => {
  const editor = getCM(view);
  editor?.on('vim-mode-change', ({ mode }: { mode: string }) => {
    if (mode !== 'normal') editor.state.currentNotificationClose?.();
  });
  return {};
});

/** The library's field for `:` and `/` has no name for screen readers. */
const labelVimLine = ViewPlugin.define((view) => {
  getCM(view)?.on('dialog', () =>
    view.dom.querySelector('.cm-vim-panel input')?.setAttribute('aria-label', t('rcEditor.vimLine')),
  );
  return {};
});

export function createVimKeys(commands: FileCommands): VimKeys {
  defineFileCommand('write', 'w', () => commands.write());
  defineFileCommand('wq', 'wq', () => commands.writeAndQuit());
  defineFileCommand('xit', 'x', () => commands.writeAndQuit());
  defineFileCommand('quit', 'q', (bang) => commands.quit(bang));
  Vim.noremap('ZZ', ':wq<CR>', 'normal');
  Vim.noremap('ZQ', ':q!<CR>', 'normal');
  return {
    extension: [
      vim({ status: true }),
      // Visual mode needs these two, to show its selection and to select a block.
      drawSelection(),
      EditorState.allowMultipleSelections.of(true),
      closeCompletionsWithMode,
      closeMessageOnInsert,
      labelVimLine,
    ],
    isInserting: (view) => !!getCM(view)?.state.vim?.insertMode,
  };
}
