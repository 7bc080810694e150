import { type Config, GLOBAL, patternOf, siteScope, table } from '@/lib/core/config/config';
import { booleanOption } from '@/lib/core/config/option';
import { bare, optional, restOfLine, text, valueFlag, type ValuesOf } from '@/lib/core/ex/args';
import { command, type Configuring } from '@/lib/core/ex/command';
import { quoteWord } from '@/lib/core/ex/reader';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { clip } from '@/lib/core/text/clip';
import { checkedPattern, completeSite } from '@/lib/language/commands/modifiers.commands';
import { refuseSite } from '@/lib/language/commands/unscoped';
import { checkCss } from './check-css';

export const darkmode = booleanOption({ name: 'darkmode', default: false });
export const darkhues = booleanOption({ name: 'darkhues', default: false });
export const usermode = booleanOption({ name: 'usermode', short: 'um', default: false });
export const freeselect = booleanOption({ name: 'freeselect', default: false });

interface Style {
  name?: string;
  css: string;
  disabled?: true;
}

/** A frame merges the scopes that apply to it by key, so each key starts with its site. */
export const userStyles = table<Style>('styles', { inPage: true });

const scopeOf = (site: string): string => (site === '*' ? GLOBAL : siteScope(site));

/** A regular expression may have commas of its own. */
const sites = bare((list) => (list.startsWith('/') ? [list] : list.split(',')).map(checkedPattern), completeSite);
const name = valueFlag(
  text(({ config }) => ({
    items: matching(config, {}).flatMap(({ style }) => (style.name ? { value: style.name } : [])),
  })),
  '-n',
);
const args = { name, sites: optional(sites), css: optional(restOfLine()) };

function matching(
  config: Config,
  wanted: Partial<Style> & { sites?: string[] },
): { scope: string; key: string; style: Style }[] {
  return config
    .scopes(userStyles)
    .filter((scope) => wanted.sites?.map(scopeOf).includes(scope) ?? true)
    .flatMap((scope) => config.entries(userStyles, scope).map(([key, style]) => ({ scope, key, style })))
    .filter(({ style }) => (wanted.name ?? style.name) === style.name && (wanted.css ?? style.css) === style.css);
}

export const style = command({
  name: 'sty[le]',
  args,
  configure(context) {
    refuseSite(context, 'style');
    const { config, args: given } = context;
    if (!given.sites || !given.css) {
      const rows = matching(config, given).map(({ scope, style: one }) => [
        patternOf(scope) ?? '*',
        one.name ?? '',
        one.css,
        one.disabled ? t('style.disabled') : '',
      ]);
      const columns = [t('column.where'), t('column.name'), t('style.css'), t('style.state')];
      return rows.length > 0 ? { title: t('style.title'), columns, rows } : t('style.none');
    }
    checkCss(given.css);
    if (given.name)
      for (const { scope, key } of matching(config, { name: given.name })) config.remove(userStyles, key, scope);
    for (const site of given.sites)
      config.put(userStyles, `${site} ${given.name ?? given.css}`, { name: given.name, css: given.css }, scopeOf(site));
    return undefined;
  },
});

function chosen(context: Configuring<ValuesOf<typeof args>>, command: string): ReturnType<typeof matching> {
  refuseSite(context, command);
  const { config, args: given } = context;
  if (!given.name && !given.sites) fail('style.whichOne', { command });
  const found = matching(config, given);
  return found.length > 0
    ? found
    : fail('style.unknown', { what: clip(given.name ?? given.css ?? String(given.sites)) });
}

export const delstyle = command({
  name: 'dels[tyle]',
  args,
  configure(context) {
    for (const { scope, key } of chosen(context, 'delstyle')) context.config.remove(userStyles, key, scope);
  },
});

const switching = (spelling: string, change: Pick<Style, 'disabled'>) =>
  command({
    name: spelling,
    args,
    configure(context) {
      for (const { scope, key, style: one } of chosen(context, spelling.replace(/[[\]]/g, '')))
        context.config.put(userStyles, key, { name: one.name, css: one.css, ...change }, scope);
    },
  });

export const styleenable = switching('stylee[nable]', {});
export const styledisable = switching('styled[isable]', { disabled: true });

/** It stands for one of the two above, so that the rc says what state a style is in, however often it is read. */
export const styletoggle = command({
  name: 'stylet[oggle]',
  args,
  configure(context) {
    const anyOn = chosen(context, 'styletoggle').some(({ style: one }) => !one.disabled);
    const given = context.args;
    const words = [given.name && `-name=${quoteWord(given.name)}`, given.sites?.join(','), given.css];
    return { ex: [anyOn ? 'styledisable' : 'styleenable', ...words.filter(Boolean)].join(' ') };
  },
});
