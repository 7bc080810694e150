import { completeAddress } from '@/lib/browser/omnibar/omnibar.background';
import { goHere } from '@/lib/browser/open/go.background';
import { Resolver } from '@/lib/browser/open/resolve';
import { openTab } from '@/lib/browser/tabs/open.background';
import { requirePermission } from '@/lib/core/dispatch/permission.background';
import { type Arg, word } from '@/lib/core/ex/args';
import { command, type Context } from '@/lib/core/ex/command';
import { completer } from '@/lib/core/ex/completer';
import { suggestion } from '@/lib/core/ex/near';
import { quoteWord } from '@/lib/core/ex/reader';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { queryTabs } from '@/lib/core/messaging/tabs.background';
import { settingsOf } from '@/lib/privacy/rules/rule';
import { confirmCommand } from '@/lib/ui/prompt/prompt.background';
import { overrule } from './assign.background';
import {
  allContainers,
  checkName,
  type Container,
  containerNamed,
  findContainer,
  identities,
  NO_CONTAINER,
  replaceTab,
  storeIdOf,
} from './identities.background';
import { container } from './option.commands';

const BLANK = 'about:blank';

const name = word(
  checkName,
  completer('container', async () => ({
    items: (import.meta.env.FIREFOX ? await allContainers() : []).map((one) => ({
      label: one.name,
      value: quoteWord(one.name),
    })),
  })),
);
const address: Arg<string | undefined> = {
  read: (reader) => reader.rest(),
  swallows: 'all',
  optional: true,
  complete: completeAddress,
};

/** The container to open a tab in. `retry` is the command that wants it. */
async function targetOf({ args, tab }: Context<{ name: string }>, retry: string): Promise<Container> {
  identities();
  if (tab.incognito) fail('container.private');
  await requirePermission('cookies', tab, retry);
  return containerNamed(args.name);
}

export const tabnewcontainer = command({
  name: 'tabnewcontainer',
  leaves: true,
  args: { name, address },
  async run(context) {
    const { args, config, tab } = context;
    const destinations = new Resolver(config, tab.url).resolveAll(args.address ?? '');
    const { cookieStoreId } = await targetOf(context, `tabnewcontainer ${quoteWord(args.name)} ${args.address ?? ''}`);
    const opened = await openTab(destinations.length > 0 ? BLANK : undefined, tab, { cookieStoreId });
    if (destinations[0]?.url) await overrule(opened, destinations[0].url);
    await goHere(destinations, opened);
  },
});

export const moveToContainer = command({
  name: 'container',
  leaves: true,
  args: { name },
  async run(context) {
    const { args, tab } = context;
    const target = await targetOf(context, `container ${quoteWord(args.name)}`);
    if (target.cookieStoreId === storeIdOf(tab)) return t('container.already', { name: target.name });
    const url = tab.url ?? '';
    if (!/^https?:/.test(url)) fail('container.notWeb');
    const opened = await replaceTab(tab, BLANK, target);
    await overrule(opened, url);
    return goHere([{ url }], opened);
  },
});

export const containers = command({
  name: 'containers',
  async run({ config, tab }) {
    const [all, tabs] = await Promise.all([allContainers(), queryTabs({})]);
    const assigned = settingsOf(config, container);
    return {
      title: t('container.title'),
      columns: ['', t('column.name'), t('container.color'), t('container.tabs'), t('container.sites')],
      rows: all.map((one) => [
        one.cookieStoreId === storeIdOf(tab) ? '%' : '',
        one.name,
        one.color ?? '',
        String(tabs.filter((other) => storeIdOf(other) === one.cookieStoreId).length),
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
  args: { name },
  async run(context) {
    const { args, bang } = context;
    const names = (await allContainers()).map((one) => one.name);
    const doomed =
      (await findContainer(args.name)) ??
      fail('container.unknown', { name: args.name, near: suggestion(args.name, names) });
    if (doomed === NO_CONTAINER) fail('container.isDefault');
    const count = (await queryTabs({})).filter((tab) => storeIdOf(tab) === doomed.cookieStoreId).length;
    if (count > 0) fail('container.inUse', { name: doomed.name, count });
    if (!bang && !(await confirmCommand(context, t('container.confirm', { name: doomed.name }))))
      return t('sanitize.cancelled');
    await identities().remove(doomed.cookieStoreId);
    return t('container.deleted', { name: doomed.name });
  },
});
