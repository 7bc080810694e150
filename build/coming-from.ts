import { t, textOf } from '@/lib/core/i18n/text';
import { groupBy } from '@/lib/core/text/group';
import type { PeerProgram } from '@/lib/settings/import/peer';
import { PEERS } from '@/lib/settings/import/peers';
import { reasonOf, type SectionName, SECTIONS, type TranslationRule } from '@/lib/settings/import/table';

const GENERATED_FILE_NOTE = '<!-- Written by `npm run docs` from lib/settings/import/tables/. Do not edit. -->';

const codeCell = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``;

function describeTranslation(rule: TranslationRule, section: SectionName): string {
  const { name, target, code, note } = rule;
  const reason = reasonOf(rule);
  if (reason) return textOf(`import.reason.${reason}`);
  if (target === '=' && !code && !note) return t('import.table.same');
  const renamed = target.startsWith('=') && (target.slice(1) || name);
  const vimanaEquivalent =
    renamed && section === 'options' ? `'${renamed}'` : `:${renamed || target.replace(/^@\w+ /, '')}`;
  const remarks = [code && t('import.table.code'), note && textOf(`import.note.${note}`)];
  return [codeCell(vimanaEquivalent.replace(/^:normal! /, '')), ...remarks].filter(Boolean).join(' ');
}

function sectionTable(peer: PeerProgram, section: SectionName): string[] {
  const rows = [...groupBy(peer.table[section], (rule) => describeTranslation(rule, section))]
    .sort(([, [a]], [, [b]]) => Number(!!a && !!reasonOf(a)) - Number(!!b && !!reasonOf(b)))
    .map(
      ([outcome, rules]) => `| ${rules.map(({ name, pattern }) => codeCell(name + pattern)).join(', ')} | ${outcome} |`,
    );
  return rows.length > 0
    ? [`## ${t(`import.table.${section}`)}`, [`| ${peer.title} | Vimana |`, '|---|---|', ...rows].join('\n')]
    : [];
}

/** The "Coming from …" pages, by file name. */
export function comingFromPages(): Record<string, string> {
  const page = (peer: PeerProgram): string[] => [
    `# ${t('import.table.title', { title: peer.title })}`,
    GENERATED_FILE_NOTE,
    t('import.table.intro', { preset: peer.preset }),
    ...(peer.base ? [t('import.table.base', { title: peer.base.title, file: `coming-from-${peer.base.id}.md` })] : []),
    ...SECTIONS.flatMap((section) => sectionTable(peer, section)),
  ];
  return Object.fromEntries(PEERS.map((peer) => [`coming-from-${peer.id}.md`, `${page(peer).join('\n\n')}\n`]));
}
