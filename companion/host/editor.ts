import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { splitWords } from '@/lib/core/ex/split-words';
import { fail } from '@/lib/core/i18n/errors';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import type { ExtensionMethods, HostMethods } from '@/lib/integrations/companion/protocol';
import { readText, watchFile, writeText } from '../files';
import { STATE_FOLDER } from '../paths';
import { findProgram, inApplications, type Platform, readVariable, THIS_PLATFORM } from '../platform.js';
import { runProgram } from './programs';

/** Graphical editors only, because a browser has no terminal. The flags keep each editor in the foreground. */
function defaultEditors(platform: Platform): string[][] {
  const isMac = platform.os === 'darwin';
  // An application that was dragged to its folder has no command on the PATH.
  const withApplication = (name: string, file: string, flag: string): string[][] =>
    [name, ...(isMac ? inApplications(file, platform) : [])].map((program) => [program, flag]);
  return [
    ['gvim', '-f'],
    ...withApplication('mvim', 'MacVim.app/Contents/bin/mvim', '-f'),
    ...withApplication('code', 'Visual Studio Code.app/Contents/Resources/app/bin/code', '--wait'),
    ['kate', '--block'],
    ['gedit', '--wait'],
    isMac ? ['open', '-W', '-n', '-t'] : ['notepad.exe'],
  ];
}

export function findDefaultEditor(platform: Platform): string[] {
  const visual = readVariable('VISUAL', platform);
  if (visual?.trim()) return splitWords(visual);
  return defaultEditors(platform).find(([program = '']) => findProgram(program, platform)) ?? fail('editor.none');
}

/** A file name for a draft that every system allows. On Windows, a name such as `aux.example.com.txt` is a device. */
export function draftFileName(name: string): string {
  const base = name
    .replace(/[^\w.-]+/g, '_')
    .replace(/^\W+/, '')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '_$1')
    .slice(0, 80);
  return `${base || 'text'}.txt`;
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
      const file = path.join(mkdtempSync(path.join(parent, 'vimana-')), draftFileName(name));
      writeText(file, text);
      drafts.add(file);
      return file;
    },

    async edit({ file, editor, line, column, ...environment }) {
      const argv = editorArguments(editor.length > 0 ? editor : findDefaultEditor(THIS_PLATFORM), {
        file,
        line,
        column,
      });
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
