import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { arrival } from '@/lib/core/dispatch/arrival.background';
import { report } from '@/lib/core/dispatch/log.background';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { store } from '@/lib/core/storage/store.background';
import { companion, reportFailure } from './host.background';
import { rcState } from './rc-file.background';

const STATES = {
  nothing: 'rcfile.absent',
  agreed: 'rcfile.inStep',
  pull: 'rcfile.inStep',
  push: 'rcfile.behind',
  conflict: 'rcfile.conflict',
} as const;

const reloading = store({
  key: 'companion.reloading',
  area: 'local',
  schema: z.boolean(),
  initial: false,
  unportable: true,
});

export async function describeRc(): Promise<string> {
  const connected = await companion();
  return t(STATES[await rcState(connected)], { path: connected.rcFile });
}

export async function describeCompanion(): Promise<string> {
  const { version, pid } = await companion();
  return t('companion.status', { version, pid, rc: await describeRc() });
}

/** A worker cannot end itself in any other way. The one that follows shows the companion's state. */
export async function reloadToConnect(): Promise<void> {
  await reloading.write(true);
  browser.runtime.reload();
}

async function afterReload(): Promise<void> {
  if (!(await isStartUp()) || !(await reloading.read())) return;
  await reloading.write(false);
  await arrival(undefined, { patience: 3000 });
  await report(await describeCompanion(), 'companion');
}

export const statusAfterReload = service(() => void afterReload().catch(reportFailure));
