import type { AnyOption } from '@/lib/core/config/option';
import type { Command } from '@/lib/core/ex/command';
import { featureOf } from '@/lib/core/ex/registry';

/** The headings under which commands, options and keys are listed, each with the feature folders that it covers. */
const FOLDERS_BY_SUBJECT = {
  scrolling: ['scroll', 'structure'],
  hints: ['hints', 'menu'],
  opening: ['open', 'omnibar', 'bookmarks', 'queue'],
  navigation: ['navigation'],
  tabs: ['tabs', 'splits', 'idle', 'titles', 'toolbar'],
  find: ['find', 'caret'],
  marks: ['marks'],
  typing: ['fields'],
  reading: ['reading', 'pdf', 'markdown', 'styles', 'pointer', 'media'],
  saving: ['saving', 'downloads'],
  privacy: ['data', 'containers', 'requests', 'sites'],
  macros: ['macros', 'registers'],
  cmdline: ['overlay', 'completion', 'picker', 'messages', 'status'],
  language: ['commands', 'config', 'sitekeys', 'autocmd', 'sync', 'import'],
  scripting: ['scripting', 'plugins', 'companion', 'prompt'],
  help: ['manual', 'themes'],
  other: [],
  own: [],
};

/** A heading in the help. Its locale key is `subject.<name>`. */
export type Subject = keyof typeof FOLDERS_BY_SUBJECT;

const SUBJECTS = Object.keys(FOLDERS_BY_SUBJECT) as Subject[];

export function subjectOf(declaration: Command | AnyOption): Subject {
  const folder = featureOf(declaration);
  if (folder === undefined) return 'own';
  return SUBJECTS.find((subject) => (FOLDERS_BY_SUBJECT[subject] as string[]).includes(folder)) ?? 'other';
}

export function bySubject<T extends { subject: Subject }>(entries: readonly T[]): [Subject, T[]][] {
  const groups = SUBJECTS.map((name): [Subject, T[]] => [name, entries.filter(({ subject }) => subject === name)]);
  return groups.filter(([, members]) => members.length > 0);
}
