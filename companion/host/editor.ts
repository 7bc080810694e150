import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { splitWords } from '@/lib/core/ex/split-words';
import { fail } from '@/lib/core/i18n/errors';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import type { ExtensionMethods, HostMethods } from '@/lib/integrations/companion/protocol';
import { readText, watchFile, writeText } from '../files';
import { findProgram } from '../find-browser.js';
import { STATE_FOLDER } from '../paths';
import { runProgram } from './programs';

/** Graphical editors only, because a browser has no terminal. The flags keep each editor in the foreground. */
const DEFAULT_EDITORS = [
  ['gvim', '-f'],
  ['mvim', '-f'],
  ['code', '--wait'],
  ['kate', '--block'],
  ['gedit', '--wait'],
  ['notepad.exe'],
  ...(process.platform === 'darwin' ? [['open', '-W', '-n', '-t']] : []),
];

function findDefaultEditor(): string[] {
  if (process.env.VISUAL?.trim()) return splitWords(process.env.VISUAL);
  return DEFAULT_EDITORS.find(([program = '']) => findProgram(program)) ?? fail('editor.none');
}

/** The editor's arguments with their placeholders filled in. The file comes last unless an argument has `<file>`. */
export function editorArguments(
  editor: string[],
  values: Record<'file' | 'line' | 'column', string | number>,
): string[] {
  const words = editor.some((word) => word.includes('<file>')) ? editor : [...editor, '<file>'];
  return words.map((word) =>
    word.replace(/<(file|line|column)>/g, (_, name: keyof typeof values) => `${values[name]}`),
  );
}

export function createEditorMethods(
  onSaved: ExtensionMethods['saved'],
): Pick<HostMethods, 'draft' | 'edit' | 'discard'> {
  const drafts = new Set<string>();
  return {
    draft({ text, name, temporary }) {
      const parent = temporary ? tmpdir() : path.join(STATE_FOLDER, 'drafts');
      mkdirSync(parent, { recursive: true, mode: 0o700 });
      const base =
        name
          .replace(/[^\w.-]+/g, '_')
          .replace(/^\W+/, '')
          .slice(0, 80) || 'text';
      const file = path.join(mkdtempSync(path.join(parent, 'vimana-')), `${base}.txt`);
      writeText(file, text);
      drafts.add(file);
      return file;
    },

    async edit({ file, editor, line, column, ...environment }) {
      const argv = editorArguments(editor.length > 0 ? editor : findDefaultEditor(), { file, line, column });
      const enqueue = createTaskQueue();
      let lastText = readText(file);
      const sendIfChanged = (): Promise<void> =>
        enqueue(async () => {
          const text = readText(file);
          if (text === null || text === lastText) return;
          await onSaved({ file, text });
          lastText = text;
        });
      // Errors are ignored here: the final `sendIfChanged` below meets the same error, and reports it.
      const stopWatching = watchFile(file, 80, () => void sendIfChanged().catch(() => undefined));
      const result = await runProgram(argv, environment).finally(stopWatching);
      await sendIfChanged();
      return result;
    },

    discard(file) {
      if (drafts.delete(file)) rmSync(path.dirname(file), { recursive: true, force: true });
    },
  };
}
