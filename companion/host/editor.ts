import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { splitWords } from '@/lib/core/ex/split-words';
import { fail } from '@/lib/core/i18n/errors';
import { inTurn } from '@/lib/core/messaging/timing';
import type { ExtensionMethods, HostMethods } from '@/lib/integrations/companion/protocol';
import { readText, watchFile, writeText } from '../files';
import { findProgram } from '../find-browser.js';
import { STATE_FOLDER } from '../paths';
import { runProgram } from './programs';

/** Editors with a window of their own, as a browser has no terminal to offer, each told to stay in the foreground. */
const USUAL_EDITORS = [
  ['gvim', '-f'],
  ['mvim', '-f'],
  ['code', '--wait'],
  ['kate', '--block'],
  ['gedit', '--wait'],
  ['notepad.exe'],
  ...(process.platform === 'darwin' ? [['open', '-W', '-n', '-t']] : []),
];

function usualEditor(): string[] {
  if (process.env.VISUAL?.trim()) return splitWords(process.env.VISUAL);
  return USUAL_EDITORS.find(([program = '']) => findProgram(program)) ?? fail('editor.none');
}

/** The editor's arguments, with the file at the end unless `<file>` gives it another place. */
export function editorArguments(
  editor: string[],
  values: Record<'file' | 'line' | 'column', string | number>,
): string[] {
  const words = editor.some((word) => word.includes('<file>')) ? editor : [...editor, '<file>'];
  return words.map((word) =>
    word.replace(/<(file|line|column)>/g, (_, name: keyof typeof values) => `${values[name]}`),
  );
}

export function editing(saved: ExtensionMethods['saved']): Pick<HostMethods, 'draft' | 'edit' | 'discard'> {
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

    async edit({ file, editor, line, column, ...surroundings }) {
      const argv = editorArguments(editor.length > 0 ? editor : usualEditor(), { file, line, column });
      const turn = inTurn();
      let last = readText(file);
      const passOn = (): Promise<void> =>
        turn(async () => {
          const text = readText(file);
          if (text === null || text === last) return;
          await saved({ file, text });
          last = text;
        });
      // What fails here fails again at the end, where it is reported.
      const stop = watchFile(file, 80, () => void passOn().catch(() => undefined));
      const ending = await runProgram(argv, surroundings).finally(stop);
      await passOn();
      return ending;
    },

    discard(file) {
      if (drafts.delete(file)) rmSync(path.dirname(file), { recursive: true, force: true });
    },
  };
}
