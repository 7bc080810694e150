import * as z from 'zod/mini';
import { service } from '@/lib/messaging/message.background';
import { makeWhole, stage } from '@/lib/messaging/stage.background';
import type { Tab } from '@/lib/messaging/tabs.background';
import { inTurn } from '@/lib/messaging/timing';
import { isStartUp } from '@/lib/storage/start-up.background';
import { store } from '@/lib/storage/store.background';
import type { Write } from './change';
import { Config } from './config';
import { mappings } from './mappings';
import { configFor, hasUnsaved, isChanging, onConfigChange } from './state.background';

/**
 * The compiled configuration without its mappings, for a worker that is not whole and so cannot run the rc. It is the
 * JSON of the user's layer and the preset's, or empty while unsaved changes make the configuration differ by tab.
 */
const digest = store({ key: 'digest', area: 'session', schema: z.string(), initial: '' });

function configOf(writes: Write[]): Config {
  const config = new Config();
  for (const write of writes) config.apply(write);
  return config;
}

/** Nothing, if only the whole worker can tell. */
export async function readDigest(): Promise<Config | undefined> {
  const [json, changing] = await Promise.all([digest.read(), isChanging()]);
  if (!json || changing) return undefined;
  const [own, preset] = (JSON.parse(json) as [Write[], Write[]]).map(configOf);
  return own && Object.assign(own, { preset });
}

/** `configFor` in an `early` message. It may lack the mappings. */
export async function earlyConfigFor(tab: Tab): Promise<Config> {
  const found = stage() === 'early' && !tab.incognito ? await readDigest() : undefined;
  return found ?? makeWhole().then(() => configFor(tab));
}

async function writeDigest(): Promise<void> {
  const [config, unsaved] = await Promise.all([configFor(), hasUnsaved()]);
  const layers = [config, config.preset].map((layer) => [...(layer?.allEntries(mappings) ?? [])]);
  await digest.write(unsaved ? '' : JSON.stringify(layers)).catch(() => digest.write(''));
}

export const digesting = service(() => {
  if (!import.meta.env.FIREFOX) return;
  const turn = inTurn();
  onConfigChange(() => turn(writeDigest));
  void isStartUp().then((first) => (first ? turn(writeDigest) : undefined));
});
