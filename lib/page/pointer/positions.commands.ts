import * as z from 'zod/mini';
import { enumOption } from '@/lib/core/config/option';
import { optional, unquotedWord } from '@/lib/core/ex/args';
import { command, type RunContext } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { store } from '@/lib/core/storage/store.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
import type { PointerChunk } from './pointer.frame';

export const pointerposlocalid = enumOption({
  name: 'pointerposlocalid',
  values: ['domain', 'url'],
  default: 'domain',
});
export const pointerpostype = enumOption({
  name: 'pointerpostype',
  values: ['casing', 'local', 'global'],
  default: 'casing',
});

/** The `place` of a position that applies on every site. Any other `place` is a host name or a URL. */
const GLOBAL_PLACE = 'global';

const positionSchema = z.object({ key: z.string(), place: z.string(), x: z.number(), y: z.number() });
type StoredPointerPosition = z.output<typeof positionSchema>;
const positions = store({ key: 'pointerPositions', area: 'local', schema: z.array(positionSchema), initial: [] });

const key = unquotedWord((name) =>
  [...name].length === 1 ? name : fail('pointer.badKey', { key: shortenForMessage(name) }),
);
const place = optional(unquotedWord<string>());

function currentPlace({ tab: { url = '' }, option }: RunContext<unknown>): string {
  return (option(pointerposlocalid) === 'domain' && URL.parse(url)?.hostname) || url.replace(/#.*/, '');
}

export const storepointerpos = command({
  name: 'storepointerpos',
  args: { key },
  async run(context) {
    const { args, tab, option } = context;
    const type = option(pointerpostype);
    const global = type === 'casing' ? args.key !== args.key.toLowerCase() : type === 'global';
    const { x, y } = await inFrame<PointerChunk>('pointer', tab.id).position();
    const stored = { key: args.key, place: global ? GLOBAL_PLACE : currentPlace(context), x, y };
    const isOther = (one: StoredPointerPosition): boolean => one.key !== stored.key || one.place !== stored.place;
    await positions.for(tab).update((all) => [...all.filter(isOther), stored]);
    return t('pointer.stored', stored);
  },
});

export const restorepointerpos = command({
  name: 'restorepointerpos',
  args: { key, place },
  async run(context) {
    const { args, tab } = context;
    const named = (await positions.for(tab).read()).filter((one) => one.key === args.key);
    const storedFor = (where: string): StoredPointerPosition | undefined => named.find((one) => one.place === where);
    const { x, y } =
      storedFor(args.place ?? currentPlace(context)) ??
      storedFor(GLOBAL_PLACE) ??
      fail('pointer.noPosition', { key: args.key });
    await inFrame<PointerChunk>('pointer', tab.id).pointer({ args: { x, y }, bang: false });
  },
});

export const pointerpos = command({
  name: 'pointerpos',
  args: { key: optional(key) },
  async run({ args, tab }) {
    const rows = (await positions.for(tab).read())
      .filter((one) => one.key === (args.key ?? one.key))
      .map((one) => [one.key, `${one.x}, ${one.y}`, one.place]);
    const columns = [t('column.name'), t('pointer.position'), t('column.where')];
    return rows.length > 0 ? { title: t('pointer.positions'), columns, rows } : t('pointer.noPositions');
  },
});

export const delpointerpos = command({
  name: 'delpointerpos',
  bang: true,
  args: { key: optional(unquotedWord<string>()), place },
  async run(context) {
    const { args, bang, tab } = context;
    if (!bang && !args.key) fail('ex.missingArgument', { command: 'delpointerpos', name: 'key' });
    // With a bang the command takes no key, so its first argument is the place.
    const where = bang ? args.key : args.place;
    const places = where ? [where] : bang ? [currentPlace(context)] : [currentPlace(context), GLOBAL_PLACE];
    const shouldDelete = (one: StoredPointerPosition): boolean =>
      (bang || one.key === args.key) &&
      (where === '*' || (where === 'local' && one.place !== GLOBAL_PLACE) || places.includes(one.place));
    await positions.for(tab).update((all) => {
      if (!all.some(shouldDelete)) fail(bang ? 'pointer.noPositions' : 'pointer.noPosition', { key: args.key ?? '' });
      return all.filter((one) => !shouldDelete(one));
    });
  },
});
