import type { AnyOption } from '@/lib/config/option';
import type { Command } from '@/lib/ex/command';
import { folderOf } from '@/lib/ex/registry';

/** The headings under which commands, options and keys are listed, each with the folders of `lib/` that it covers. */
const FOLDERS = {
  scrolling: ['scroll'],
  hints: ['hints'],
  opening: ['open', 'omnibar', 'bookmarks'],
  navigation: ['navigation'],
  tabs: ['tabs', 'splits', 'idle', 'toolbar'],
  find: ['find', 'caret', 'visual'],
  marks: ['marks'],
  typing: ['fields', 'textarea'],
  reading: ['reading', 'pdf', 'markdown', 'styles', 'pointer', 'media'],
  saving: ['saving', 'downloads'],
  privacy: ['privacy', 'containers', 'requests', 'sites'],
  macros: ['macros', 'registers'],
  cmdline: ['overlay', 'completion', 'messages', 'status'],
  language: ['language', 'config', 'autocmd', 'sync', 'import'],
  scripting: ['scripting', 'plugins', 'native', 'prompt'],
  help: ['help', 'themes'],
  other: [],
  own: [],
};

/** Its text is `subject.<name>`. */
export type Subject = keyof typeof FOLDERS;

const SUBJECTS = Object.keys(FOLDERS) as Subject[];

export function subjectOf(declaration: Command | AnyOption): Subject {
  const folder = folderOf(declaration);
  if (folder === undefined) return 'own';
  return SUBJECTS.find((subject) => (FOLDERS[subject] as string[]).includes(folder)) ?? 'other';
}

export function bySubject<T extends { subject: Subject }>(entries: readonly T[]): [Subject, T[]][] {
  const groups = SUBJECTS.map((name): [Subject, T[]] => [name, entries.filter(({ subject }) => subject === name)]);
  return groups.filter(([, members]) => members.length > 0);
}
