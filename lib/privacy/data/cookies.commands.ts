import { browser } from 'wxt/browser';
import { many, optional, text, word } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import type { Completions } from '@/lib/core/ex/completer';
import { quoteWord } from '@/lib/core/ex/reader';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { protect } from '@/lib/core/keys/literal';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { clip } from '@/lib/core/text/clip';
import { confirmCommand } from '@/lib/ui/prompt/prompt.background';
import { type Cookie, cookieStoreOf, deleteCookies, findCookies, hostOf } from './cookies.background';

function parseHost(typed: string): string {
  if (typed === '*') return typed;
  const url = typed.includes('://') ? typed : `http://${typed.replace(/^\*?\./, '')}`;
  return (URL.canParse(url) && new URL(url).hostname) || fail('cookies.badHost', { host: clip(typed) });
}

const ownHost = ({ url = '' }: Tab): string => (/^https?:/.test(url) ? new URL(url).hostname : '*');
const cookiesOf = async (tab: Tab, host: string): Promise<Cookie[]> => findCookies(await cookieStoreOf(tab), host);

async function completeFrom(tab: Tab, host: string, valueOf: (cookie: Cookie) => string): Promise<Completions> {
  const allowed = await browser.permissions.contains({ permissions: ['cookies'] });
  const labels = new Set((allowed ? await cookiesOf(tab, host) : []).map(valueOf));
  return {
    items: [...labels].sort().map((label) => ({ label, value: quoteWord(label) === label ? label : protect(label) })),
  };
}

const host = word(parseHost, ({ tab }) => completeFrom(tab, '*', hostOf));

function flagsOf({ secure, httpOnly, partitionKey }: Cookie): string {
  return [secure && 'Secure', httpOnly && 'HttpOnly', partitionKey && 'Partitioned'].filter(Boolean).join(' ');
}

export const cookies = command({
  name: 'cookies',
  aliases: ['ck'],
  permission: 'cookies',
  args: { host: optional(host) },
  async run({ args, tab }) {
    const wanted = args.host ?? ownHost(tab);
    const found = await cookiesOf(tab, wanted);
    if (found.length === 0) return t('cookies.none', { host: wanted });
    const clock = new Intl.DateTimeFormat(undefined, { dateStyle: 'short', timeStyle: 'short' });
    return {
      title: t('cookies.title', { host: wanted }),
      columns: [t('column.where'), t('column.name'), t('cookies.expires'), t('cookies.flags'), t('column.value')],
      rows: found
        .sort((a, b) => hostOf(a).localeCompare(hostOf(b)) || a.name.localeCompare(b.name))
        .map((cookie) => [
          cookie.domain + cookie.path,
          clip(cookie.name),
          cookie.expirationDate ? clock.format(cookie.expirationDate * 1000) : t('cookies.session'),
          flagsOf(cookie),
          clip(cookie.value),
        ]),
    };
  },
});

export const delcookies = command({
  name: 'delcookies',
  bang: true,
  unrepeatable: true,
  permission: 'cookies',
  args: {
    host: optional(host),
    names: many(
      text(({ tab, args }) => completeFrom(tab, typeof args.host === 'string' ? args.host : '*', ({ name }) => name)),
    ),
  },
  async run(context) {
    const { args, bang, tab } = context;
    const wanted = args.host ?? ownHost(tab);
    if (!args.host && wanted === '*') fail('cookies.whichHost');
    const all = await cookiesOf(tab, wanted);
    const unknown = args.names.find((name) => all.every((cookie) => cookie.name !== name));
    if (unknown !== undefined) fail('cookies.unknown', { name: clip(unknown), host: wanted });
    if (all.length === 0) fail('cookies.none', { host: wanted });
    const doomed = all.filter(({ name }) => args.names.length === 0 || args.names.includes(name));
    const question = t('cookies.confirm', { count: doomed.length, host: wanted });
    if (args.names.length === 0 && !bang && !(await confirmCommand(context, question))) return t('sanitize.cancelled');
    await deleteCookies(doomed);
    return t('cookies.deleted', { count: all.length - (await cookiesOf(tab, wanted)).length });
  },
});
