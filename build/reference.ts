import '@/lib/catalog/declarations';
import { t } from '@/lib/core/i18n/text';
import { compile } from '@/lib/core/rc/compile';
import { PRESET_NAMES } from '@/lib/core/rc/presets';
import { type CommandEntry, type Index, indexOf, type OptionEntry, type Term } from '@/lib/help/manual/entries';
import { bySubject, type Subject } from '@/lib/help/manual/subjects';
import { keyGroups, optionTraits, readable } from '@/lib/help/manual/words';

const NOTE = '<!-- Written by `npm run docs` from the declarations and locales/en/. Do not edit. -->';

const prose = (text: string): string => text.replace(/[\\`*_<[|&~]/g, '\\$&');
const sentence = (text: string): string => prose(text).replace(/\.?$/, '.');
const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
const cell = (text: string): string => code(text).replaceAll('|', '\\|');
const lines = (parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n\n');

function terms(all: Term[]): string {
  return all.map(({ name, description }) => `- ${code(name)}${description && `: ${prose(description)}`}`).join('\n');
}

function command(entry: CommandEntry, { keys }: Index): string {
  const { name, usage, spellings, description, permission, values, flags } = entry;
  const mapped = keys.filter((key) => key.command === name && key.mode === 'n').map((key) => code(readable(key.keys)));
  const notes = [
    sentence(description),
    spellings.length > 1 && prose(t('help.aliases', { names: spellings.slice(1).join(', ') })),
    permission && t('help.permission', { name: permission }),
    mapped.length > 0 && `${t('help.keys')}: ${mapped.join(' ')}`,
  ];
  return lines([`### :${prose(name)}`, code(usage), notes.filter(Boolean).join(' '), terms([...values, ...flags])]);
}

function option(entry: OptionEntry): string {
  const names = `'${entry.name}'${entry.short ? `, '${entry.short}'` : ''}`;
  const traits = `${optionTraits(entry)}. ${t('help.default')}: ${entry.default ? code(entry.default) : t('help.empty')}`;
  return lines([`### ${names}`, sentence(entry.description), traits, terms(entry.values)]);
}

function grouped<T extends { subject: Subject }>(entries: T[], write: (entry: T) => string): string[] {
  return bySubject(entries).flatMap(([subject, members]) => [`## ${t(`subject.${subject}`)}`, ...members.map(write)]);
}

function preset(name: string): string[] {
  const tables = keyGroups(indexOf(compile(`preset ${name}`).config).keys).flatMap(({ title, rows }) => {
    const body = rows.map((row) => {
      const keys = row.map((key) => cell(readable(key.keys))).join(' ');
      return `| ${keys} | ${prose(row[0].description)} | ${cell(row[0].action.replace(/^<Cmd>(.*)<CR>$/, ':$1'))} |`;
    });
    const head = `| ${t('column.keys')} | ${t('column.description')} | ${t('column.action')} |`;
    return [`### ${title}`, [head, '|---|---|---|', ...body].join('\n')];
  });
  return [`## :preset ${name}`, ...tables];
}

/** The files of docs/reference/, by name. */
export function reference(): Record<string, string> {
  const index = indexOf(compile('').config);
  const page = (title: TextKey, parts: string[]): string => `${lines([`# ${t(title)}`, NOTE, ...parts])}\n`;
  return {
    'commands.md': page('help.commands', [
      t('help.notation'),
      ...grouped(index.commands, (each) => command(each, index)),
    ]),
    'options.md': page('help.options', grouped(index.options, option)),
    'keys.md': page('help.keys', PRESET_NAMES.flatMap(preset)),
  };
}
