import { pageOf, words } from '@/lib/browser/tabs/pick.background';
import { bare } from '@/lib/core/ex/args';
import { command, type Context } from '@/lib/core/ex/command';
import type { Completer } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { walk } from './jump-list';
import { checkName, isGlobal, isPrevious, nameFilter } from './names';
import { goToPlace, here, noteJump, scrollTo } from './places.background';
import { globalMarks, jumpList, localMarks, markedTabs, omit } from './stores.background';
import { pageKey, type Place } from './view';

const keyOf = (tab: Tab): string => pageKey(pageOf(tab).url);

/** The marks of this page, and then the global ones. */
async function marksOf(tab: Tab): Promise<[string, Place][]> {
  const [pages, global] = await Promise.all([localMarks.for(tab).read(), globalMarks.for(tab).read()]);
  const local = Object.entries(pages[keyOf(tab)] ?? {}).map(([name, { views }]): [string, Place] => [
    name,
    { ...pageOf(tab), views },
  ]);
  return [local, Object.entries(global)].flatMap((marks) => marks.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function rowOf(name: string, { title, url, views }: Place): string[] {
  const [spot] = views.at(-1)?.spots ?? [];
  return [name, spot ? t('mark.pixels', { top: Math.round(spot.top) }) : '', title, url];
}

const placeColumns = (): string[] => [t('mark.position'), t('tabs.pageTitle'), t('tabs.address')];

const completeMark: Completer = async ({ tab }) => ({
  items: (await marksOf(tab)).map(([value, place]) => ({ value, description: rowOf('', place).join(' ').trim() })),
});

const name = bare((typed) => (isPrevious(typed) ? typed : checkName(typed)), completeMark);

export const mark = command({
  name: 'ma[rk]',
  unrepeatable: true,
  args: { name },
  async run(context) {
    const { args, tab } = context;
    const { tabId, ...place } = await here(context);
    if (isPrevious(args.name)) return noteJump({ tabId, ...place }, tab);
    if (isGlobal(args.name)) {
      await globalMarks.for(tab).update((all) => ({ ...all, [args.name]: place }));
      await markedTabs.for(tab).update((all) => ({ ...all, [args.name]: tabId }));
      return t('mark.setGlobal', { name: args.name });
    }
    if (place.views.length === 0) fail('ex.noPage', { command: 'mark' });
    const key = keyOf(tab);
    await localMarks
      .for(tab)
      .update((all) => ({ ...all, [key]: { ...all[key], [args.name]: { views: place.views } } }));
    return t('mark.setLocal', { name: args.name });
  },
});

async function findMark(wanted: string, tab: Tab): Promise<Place> {
  if (!isPrevious(wanted)) {
    const found = (await marksOf(tab)).find(([each]) => each === wanted);
    return found?.[1] ?? fail(isGlobal(wanted) ? 'mark.noGlobal' : 'mark.noLocal', { name: wanted });
  }
  const { jumps } = await jumpList.for(tab).read();
  return jumps.findLast(({ tabId, url }) => tabId === tab.id && pageKey(url) === keyOf(tab)) ?? fail('mark.noJump');
}

export const gomark = command({
  name: 'gomark',
  leaves: true,
  args: { name },
  async run(context) {
    const { args, tab } = context;
    const from = await here(context);
    const place = await findMark(args.name, tab);
    await noteJump(from, tab);
    if (isGlobal(args.name)) await goToPlace(place, (await markedTabs.for(tab).read())[args.name], tab);
    else await scrollTo(place.views, tab.id);
  },
});

export const list = command({
  name: 'marks',
  args: { names: words(completeMark) },
  async run({ args, tab }) {
    const wanted = args.names ? nameFilter(args.names) : () => true;
    const rows = (await marksOf(tab)).filter(([each]) => wanted(each)).map((entry) => rowOf(...entry));
    const columns = [t('column.name'), ...placeColumns()];
    return rows.length > 0 ? { title: t('mark.title'), columns, rows } : t('mark.none');
  },
});

export const delmarks = command({
  name: 'delm[arks]',
  bang: true,
  args: { names: words(completeMark) },
  async run({ args, bang, tab }) {
    if (bang === !!args.names) fail('mark.namesOrBang', { command: 'delmarks' });
    const doomed = args.names ? nameFilter(args.names) : (each: string) => !isGlobal(each);
    const names = (await marksOf(tab)).map(([each]) => each).filter(doomed);
    if (names.length === 0) fail('mark.none');
    const key = keyOf(tab);
    await localMarks.for(tab).update((all) => {
      const kept = omit(all[key] ?? {}, doomed);
      return Object.keys(kept).length > 0 ? { ...all, [key]: kept } : omit(all, (page) => page === key);
    });
    if (names.some(isGlobal)) await globalMarks.for(tab).update((all) => omit(all, doomed));
    return t('mark.deleted', { names: names.join(' ') });
  },
});

async function walkJumps(context: Context<unknown>, by: number): Promise<void> {
  const { tab } = context;
  const from = await here(context);
  const { jumps, index } = await jumpList
    .for(tab)
    .update((before) => walk(before, by, from) ?? fail(by < 0 ? 'mark.noOlder' : 'mark.noNewer'));
  const jump = jumps[index];
  if (jump) await goToPlace(jump, jump.tabId, tab);
}

export const jumpback = command({
  name: 'jumpback',
  count: true,
  leaves: true,
  run: (context) => walkJumps(context, -(context.count ?? 1)),
});

export const jumpforward = command({
  name: 'jumpforward',
  count: true,
  leaves: true,
  run: (context) => walkJumps(context, context.count ?? 1),
});

export const jumps = command({
  name: 'ju[mps]',
  async run(context) {
    // The page may not have told of its latest jump yet.
    await here(context);
    const { jumps: all, index } = await jumpList.for(context.tab).read();
    const rows = all.map((jump, at) => rowOf(at === index ? '>' : String(Math.abs(at - index)), jump));
    const columns = [t('mark.steps'), ...placeColumns()];
    return rows.length > 0 ? { title: t('mark.jumps'), columns, rows } : t('mark.noJump');
  },
});

export const clearjumps = command({
  name: 'cle[arjumps]',
  async run(context) {
    await here(context);
    await jumpList.for(context.tab).write({ jumps: [], index: 0 });
  },
});
