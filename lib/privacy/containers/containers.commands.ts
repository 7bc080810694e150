import { completeAddress } from '@/lib/browser/omnibar/omnibar.background';
import { goHere } from '@/lib/browser/open/go.background';
import { AddressResolver } from '@/lib/browser/open/resolve';
import { openTab } from '@/lib/browser/tabs/open.background';
import { requirePermission } from '@/lib/core/dispatch/permission.background';
import { type Arg, word } from '@/lib/core/ex/args';
import { command, type RunContext } from '@/lib/core/ex/command';
import { completer } from '@/lib/core/ex/completer';
import { didYouMean } from '@/lib/core/ex/did-you-mean';
import { quoteWord } from '@/lib/core/ex/reader';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { queryTabs } from '@/lib/core/messaging/tabs.background';
import { siteValuesOf } from '@/lib/privacy/rules/rule';
import { confirmCommand } from '@/lib/ui/prompt/prompt.background';
import { overrideAssignment } from './assign.background';
import {
  allContainers,
  type Container,
  cookieStoreIdOf,
  findContainer,
  findOrCreateContainer,
  NO_CONTAINER,
  parseContainerName,
  replaceTabInContainer,
  requireContainersApi,
} from './identities.background';
import { container } from './option.commands';

const BLANK_URL = 'about:blank';

const nameArg = word(
  parseContainerName,
  completer('container', async () => ({
    items: (import.meta.env.FIREFOX ? await allContainers() : []).map((one) => ({
      label: one.name,
      value: quoteWord(one.name),
    })),
  })),
);
const addressArg: Arg<string | undefined> = {
  read: (reader) => reader.rest(),
  swallows: 'all',
  optional: true,
  complete: completeAddress,
};

/** Returns the container to open a tab in. `retry` is the command to run again once the permission is granted. */
async function requireTargetContainer({ args, tab }: RunContext<{ name: string }>, retry: string): Promise<Container> {
  requireContainersApi();
  if (tab.incognito) fail('container.private');
  await requirePermission('cookies', tab, retry);
  return findOrCreateContainer(args.name);
}

export const tabnewcontainer = command({
  name: 'tabnewcontainer',
  leaves: true,
  args: { name: nameArg, address: addressArg },
  async run(context) {
    const { args, config, tab } = context;
    const destinations = new AddressResolver(config, tab.url).resolveAll(args.address ?? '');
    const { cookieStoreId } = await requireTargetContainer(
      context,
      `tabnewcontainer ${quoteWord(args.name)} ${args.address ?? ''}`,
    );
    const opened = await openTab(destinations.length > 0 ? BLANK_URL : undefined, tab, { cookieStoreId });
    if (destinations[0]?.url) await overrideAssignment(opened, destinations[0].url);
    await goHere(destinations, opened);
  },
});

export const moveToContainer = command({
  name: 'container',
  leaves: true,
  args: { name: nameArg },
  async run(context) {
    const { args, tab } = context;
    const target = await requireTargetContainer(context, `container ${quoteWord(args.name)}`);
    if (target.cookieStoreId === cookieStoreIdOf(tab)) return t('container.already', { name: target.name });
    const url = tab.url ?? '';
    if (!/^https?:/.test(url)) fail('container.notWeb');
    const opened = await replaceTabInContainer(tab, BLANK_URL, target);
    await overrideAssignment(opened, url);
    return goHere([{ url }], opened);
  },
});

export const containers = command({
  name: 'containers',
  async run({ config, tab }) {
    const [all, tabs] = await Promise.all([allContainers(), queryTabs({})]);
    const assigned = siteValuesOf(config, container);
    return {
      title: t('container.title'),
      columns: ['', t('column.name'), t('container.color'), t('container.tabs'), t('container.sites')],
      rows: all.map((one) => [
        one.cookieStoreId === cookieStoreIdOf(tab) ? '%' : '',
        one.name,
        one.color ?? '',
        String(tabs.filter((other) => cookieStoreIdOf(other) === one.cookieStoreId).length),
        assigned
          .flatMap(({ pattern, value }) => (value.toLowerCase() === one.name.toLowerCase() ? pattern : []))
          .join(' '),
      ]),
    };
  },
});

export const delcontainer = command({
  name: 'delcontainer',
  bang: true,
  unrepeatable: true,
  args: { name: nameArg },
  async run(context) {
    const { args, bang } = context;
    const names = (await allContainers()).map((one) => one.name);
    const toDelete =
      (await findContainer(args.name)) ??
      fail('container.unknown', { name: args.name, near: didYouMean(args.name, names) });
    if (toDelete === NO_CONTAINER) fail('container.isDefault');
    const count = (await queryTabs({})).filter((tab) => cookieStoreIdOf(tab) === toDelete.cookieStoreId).length;
    if (count > 0) fail('container.inUse', { name: toDelete.name, count });
    if (!bang && !(await confirmCommand(context, t('container.confirm', { name: toDelete.name }))))
      return t('sanitize.cancelled');
    await requireContainersApi().remove(toDelete.cookieStoreId);
    return t('container.deleted', { name: toDelete.name });
  },
});
