import { browser } from 'wxt/browser';
import { many, optional, text, word } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import type { Completions } from '@/lib/core/ex/completer';
import { quoteWord } from '@/lib/core/ex/reader';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { protectText } from '@/lib/core/keys/protected-text';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { confirmCommand } from '@/lib/ui/prompt/prompt.background';
import { type Cookie, cookieHost, deleteCookies, findCookies, findCookieStoreId } from './cookies.background';

function parseHost(typed: string): string {
  if (typed === '*') return typed;
  const url = typed.includes('://') ? typed : `http://${typed.replace(/^\*?\./, '')}`;
  return (URL.canParse(url) && new URL(url).hostname) || fail('cookies.badHost', { host: shortenForMessage(typed) });
}

const tabHost = ({ url = '' }: Tab): string => (/^https?:/.test(url) ? new URL(url).hostname : '*');
const cookiesOf = async (tab: Tab, host: string): Promise<Cookie[]> => findCookies(await findCookieStoreId(tab), host);

async function completeFromCookies(tab: Tab, host: string, valueOf: (cookie: Cookie) => string): Promise<Completions> {
  const allowed = await browser.permissions.contains({ permissions: ['cookies'] });
  const labels = new Set((allowed ? await cookiesOf(tab, host) : []).map(valueOf));
  return {
    items: [...labels]
      .sort()
      .map((label) => ({ label, value: quoteWord(label) === label ? label : protectText(label) })),
  };
}

const hostArg = word(parseHost, ({ tab }) => completeFromCookies(tab, '*', cookieHost));

function flagsOf({ secure, httpOnly, partitionKey }: Cookie): string {
  return [secure && 'Secure', httpOnly && 'HttpOnly', partitionKey && 'Partitioned'].filter(Boolean).join(' ');
}

export const cookies = command({
  name: 'cookies',
  aliases: ['ck'],
  permission: 'cookies',
  args: { host: optional(hostArg) },
  async run({ args, tab }) {
    const targetHost = args.host ?? tabHost(tab);
    const found = await cookiesOf(tab, targetHost);
    if (found.length === 0) return t('cookies.none', { host: targetHost });
    const timeFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'short', timeStyle: 'short' });
    return {
      title: t('cookies.title', { host: targetHost }),
      columns: [t('column.where'), t('column.name'), t('cookies.expires'), t('cookies.flags'), t('column.value')],
      rows: found
        .sort((a, b) => cookieHost(a).localeCompare(cookieHost(b)) || a.name.localeCompare(b.name))
        .map((cookie) => [
          cookie.domain + cookie.path,
          shortenForMessage(cookie.name),
          cookie.expirationDate ? timeFormat.format(cookie.expirationDate * 1000) : t('cookies.session'),
          flagsOf(cookie),
          shortenForMessage(cookie.value),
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
    host: optional(hostArg),
    names: many(
      text(({ tab, args }) =>
        completeFromCookies(tab, typeof args.host === 'string' ? args.host : '*', ({ name }) => name),
      ),
    ),
  },
  async run(context) {
    const { args, bang, tab } = context;
    const targetHost = args.host ?? tabHost(tab);
    if (!args.host && targetHost === '*') fail('cookies.whichHost');
    const all = await cookiesOf(tab, targetHost);
    const unknown = args.names.find((name) => all.every((cookie) => cookie.name !== name));
    if (unknown !== undefined) fail('cookies.unknown', { name: shortenForMessage(unknown), host: targetHost });
    if (all.length === 0) fail('cookies.none', { host: targetHost });
    const toDelete = all.filter(({ name }) => args.names.length === 0 || args.names.includes(name));
    const question = t('cookies.confirm', { count: toDelete.length, host: targetHost });
    if (args.names.length === 0 && !bang && !(await confirmCommand(context, question))) return t('sanitize.cancelled');
    await deleteCookies(toDelete);
    return t('cookies.deleted', { count: all.length - (await cookiesOf(tab, targetHost)).length });
  },
});
