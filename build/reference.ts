import '@/lib/catalog/declarations';
import { permissionTitle } from '@/lib/core/i18n/permission-title';
import { t } from '@/lib/core/i18n/text';
import { compile } from '@/lib/core/rc/compile';
import { PRESET_NAMES } from '@/lib/core/rc/presets';
import { displayKeys, keyGroups, optionTraits } from '@/lib/help/manual/display';
import {
  buildHelpIndex,
  type CommandEntry,
  type HelpIndex,
  type HelpTerm,
  type OptionEntry,
} from '@/lib/help/manual/entries';
import type { Examples } from '@/lib/help/manual/examples';
import { bySubject, type Subject } from '@/lib/help/manual/subjects';
import { readExamples } from './examples';

const GENERATED_FILE_NOTE = '<!-- Written by `npm run docs` from the declarations and locales/en/. Do not edit. -->';

const escapeMarkdown = (text: string): string => text.replace(/[\\`*_<[|&~]/g, '\\$&');
const toSentence = (text: string): string => escapeMarkdown(text).replace(/\.?$/, '.');
const inlineCode = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
const codeCell = (text: string): string => inlineCode(text).replaceAll('|', '\\|');
const joinParagraphs = (parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n\n');

function renderTerms(all: HelpTerm[]): string {
  return all
    .map(({ name, description }) => `- ${inlineCode(name)}${description && `: ${escapeMarkdown(description)}`}`)
    .join('\n');
}

function renderExamples(examples: Record<string, string> = {}): string | false {
  const rows = Object.entries(examples).map(([line, effect]) => `| ${codeCell(line)} | ${escapeMarkdown(effect)} |`);
  return rows.length > 0 && [`| ${t('help.example')} | ${t('help.effect')} |`, '|---|---|', ...rows].join('\n');
}

function renderCommand(entry: CommandEntry, { keys }: HelpIndex, examples: Examples): string {
  const { name, usage, spellings, description, permission, values, flags } = entry;
  const mapped = keys
    .filter((key) => key.command === name && key.mode === 'n')
    .map((key) => inlineCode(displayKeys(key.keys)));
  const notes = [
    toSentence(description),
    spellings.length > 1 && escapeMarkdown(t('help.aliases', { names: spellings.slice(1).join(', ') })),
    permission && t('help.permission', { name: permissionTitle(permission) }),
    mapped.length > 0 && `${t('help.keys')}: ${mapped.join(' ')}`,
  ];
  return joinParagraphs([
    `### :${escapeMarkdown(name)}`,
    inlineCode(usage),
    notes.filter(Boolean).join(' '),
    renderTerms([...values, ...flags]),
    renderExamples(examples[name]),
  ]);
}

function renderOption(entry: OptionEntry): string {
  const names = `'${entry.name}'${entry.short ? `, '${entry.short}'` : ''}`;
  const defaultValue = entry.default ? inlineCode(entry.default) : t('help.empty');
  const traits = `${optionTraits(entry)}. ${t('help.default')}: ${defaultValue}`;
  return joinParagraphs([`### ${names}`, toSentence(entry.description), traits, renderTerms(entry.values)]);
}

function renderBySubject<T extends { subject: Subject }>(entries: T[], write: (entry: T) => string): string[] {
  return bySubject(entries).flatMap(([subject, members]) => [`## ${t(`subject.${subject}`)}`, ...members.map(write)]);
}

function renderPreset(name: string): string[] {
  const tables = keyGroups(buildHelpIndex(compile(`preset ${name}`).config).keys).flatMap(({ title, rows }) => {
    const body = rows.map((row) => {
      const keys = row.map((key) => codeCell(displayKeys(key.keys))).join(' ');
      const action = codeCell(row[0].action.replace(/^<Cmd>((?:(?!<CR>).)*)<CR>$/, ':$1'));
      return `| ${keys} | ${escapeMarkdown(row[0].title)} | ${action} |`;
    });
    const head = `| ${t('column.keys')} | ${t('column.description')} | ${t('column.action')} |`;
    return [`### ${title}`, [head, '|---|---|---|', ...body].join('\n')];
  });
  return [`## :preset ${name}`, ...tables];
}

/** The files of docs/reference/, by name. */
export function reference(): Record<string, string> {
  const index = buildHelpIndex(compile('').config);
  const { en: examples = {} } = readExamples('locales');
  const page = (title: TextKey, parts: string[]): string =>
    `${joinParagraphs([`# ${t(title)}`, GENERATED_FILE_NOTE, ...parts])}\n`;
  return {
    'commands.md': page('help.commands', [
      t('help.notation'),
      ...renderBySubject(index.commands, (each) => renderCommand(each, index, examples)),
    ]),
    'options.md': page('help.options', renderBySubject(index.options, renderOption)),
    'keys.md': page('help.keys', PRESET_NAMES.flatMap(renderPreset)),
  };
}
