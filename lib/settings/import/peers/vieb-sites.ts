import { filters } from '@/lib/privacy/requests/block';
import type { PeerCommandHandler } from '../peer';
import { regexToSitePattern } from '../rules';
import { type ImportSession, refuseTranslation } from '../session';
import { translateItems } from '../values';

/** Vieb's resource types that have the same name in Vimana. Vieb's `cspreport` has no equivalent. */
const RESOURCE_TYPES = ['object', 'script', 'media', 'image', 'stylesheet', 'font', 'xhr', 'ping', 'websocket'];
const PERMISSIONS = ['camera', 'microphone', 'geolocation', 'notifications'];

/** Translates the items of `=list` or `+=list`, each of which is split at its tildes. */
function translateList(change: string, session: ImportSession, translate: (parts: string[]) => string): string[] {
  const items = (/^\+?=(.*)$/s.exec(change) ?? refuseTranslation('form'))[1]!.split(',').filter(Boolean);
  if (items.length === 0) refuseTranslation('needless');
  const translateItem = (item: string): string[] => {
    const line = translate(item.split('~'));
    session.validateCommand(line);
    return [line];
  };
  return translateItems(items, translateItem, session);
}

const translateResources: PeerCommandHandler = (rest, session, ourCommand) =>
  translateList(rest, session, ([regex = '', ...types]) =>
    [ourCommand, regexToSitePattern(regex), ...(types.length > 0 ? types : RESOURCE_TYPES)].join(' '),
  );

/** Vieb's option lists the resource types that are allowed to load, so the other types are blocked. */
const translateResourceTypes: PeerCommandHandler = (rest, session, ourCommand) => {
  const [, operator, list = ''] = /^([-+]?=)(.*)$/s.exec(rest) ?? refuseTranslation('form');
  const before = session.config.get(filters, 'block *')?.types ?? [];
  const blocked = RESOURCE_TYPES.filter((type) =>
    list.split(',').includes(type) ? operator === '-=' : operator === '=' || before.some((one) => one === type),
  );
  if (blocked.length > 0) return [`${ourCommand} * ${blocked.join(' ')}`];
  return before.length > 0 ? ['delblock *'] : refuseTranslation('needless');
};

/** Browsers keep permissions by host, so only a regular expression that plainly names one host is translated. */
const translatePermissions: PeerCommandHandler = (rest, session, ourCommand) =>
  translateList(rest, session, ([regex = '', ...names]) => {
    const host = regex.replace(/^\^?https\??:\/\/(\(www\\?\.\)\?)?|\/?\.\*$/g, '').replaceAll('\\.', '.');
    const known = PERMISSIONS.filter((name) => names.includes(name));
    if (!/^[\w-]+(\.[\w-]+)+$/.test(host)) refuseTranslation('form');
    if (known.length === 0) refuseTranslation('browser');
    if (known.length < names.length) session.addNote('somePermissions');
    return `site ${host} set ${known.map((name) => `${name}=${ourCommand.split('=')[1]}`).join(' ')}`;
  });

export const siteHandlers = {
  resources: translateResources,
  resourceTypes: translateResourceTypes,
  permissions: translatePermissions,
};
