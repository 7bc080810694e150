import { filters } from '@/lib/privacy/requests/block';
import type { Handler } from '../peer';
import { sitePatternOf } from '../rules';
import { refuse } from '../session';

/** Vieb's types of resource that have the same name here. Its `cspreport` has none. */
const TYPES = ['object', 'script', 'media', 'image', 'stylesheet', 'font', 'xhr', 'ping', 'websocket'];
const PERMISSIONS = ['camera', 'microphone', 'geolocation', 'notifications'];

/** The items of a list that is set or added to, each cut at its tildes. */
function itemsOf(change: string): string[][] {
  const items = (/^\+?=(.*)$/s.exec(change) ?? refuse('form'))[1]!.split(',').filter(Boolean);
  return items.length > 0 ? items.map((item) => item.split('~')) : refuse('needless');
}

const resources: Handler = (rest, _, ours) =>
  itemsOf(rest).map(([regex = '', ...types]) =>
    [ours, sitePatternOf(regex), ...(types.length > 0 ? types : TYPES)].join(' '),
  );

/** Vieb lists the types that load. */
const resourceTypes: Handler = (rest, session, ours) => {
  const [, operator, list = ''] = /^([-+]?=)(.*)$/s.exec(rest) ?? refuse('form');
  const before = session.config.get(filters, 'block *')?.types ?? [];
  const blocked = TYPES.filter((type) =>
    list.split(',').includes(type) ? operator === '-=' : operator === '=' || before.some((one) => one === type),
  );
  if (blocked.length > 0) return [`${ours} * ${blocked.join(' ')}`];
  return before.length > 0 ? ['delblock *'] : refuse('needless');
};

/** Browsers keep these by host, so only an expression that is plainly one carries over. */
const permissions: Handler = (rest, session, ours) =>
  itemsOf(rest).map(([regex = '', ...names]) => {
    const host = regex.replace(/^\^?https\??:\/\/(\(www\\?\.\)\?)?|\/?\.\*$/g, '').replaceAll('\\.', '.');
    const known = PERMISSIONS.filter((name) => names.includes(name));
    if (!/^[\w-]+(\.[\w-]+)+$/.test(host)) refuse('form');
    if (known.length === 0) refuse('browser');
    if (known.length < names.length) session.note('somePermissions');
    return `site ${host} set ${known.map((name) => `${name}=${ours.split('=')[1]}`).join(' ')}`;
  });

export const siteHandlers = { resources, resourceTypes, permissions };
