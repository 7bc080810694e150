import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { report } from '@/lib/core/dispatch/log.background';
import { waitForPage } from '@/lib/core/dispatch/wait-for-page.background';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import { activeTab } from '@/lib/core/messaging/tabs.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { store } from '@/lib/core/storage/store.background';
import { reportCompanionError, requireCompanion } from './host.background';
import { pendingRcSyncAction } from './rc-file.background';

const RC_STATUS_TEXT_KEYS = {
  nothing: 'rcfile.absent',
  agreed: 'rcfile.inStep',
  pull: 'rcfile.inStep',
  push: 'rcfile.behind',
  conflict: 'rcfile.conflict',
} as const;

const isReloading = store({
  key: 'companion.reloading',
  area: 'local',
  schema: z.boolean(),
  initial: false,
  unportable: true,
});

export async function describeRcFile(): Promise<string> {
  const connected = await requireCompanion();
  return t(RC_STATUS_TEXT_KEYS[await pendingRcSyncAction(connected)], { path: connected.rcFile });
}

export async function describeCompanion(): Promise<string> {
  const { version, pid } = await requireCompanion();
  return t('companion.status', { version, pid, rc: await describeRcFile() });
}

/**
 * Reloads the extension, which is the only way for a worker to restart itself and so get `connectNative`. The next
 * worker shows the companion's status.
 */
export async function reloadToConnect(): Promise<void> {
  await isReloading.write(true);
  browser.runtime.reload();
}

async function showStatusAfterReload(): Promise<void> {
  if (!(await isStartUp()) || !(await isReloading.read())) return;
  await isReloading.write(false);
  await waitForPage((await activeTab()).id, { patience: 3000 });
  await report(await describeCompanion(), 'companion');
}

export const statusAfterReload = service(() => void showStatusAfterReload().catch(reportCompanionError));
