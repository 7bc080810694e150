import { t } from '@/lib/core/i18n/text';
import { insist } from '@/lib/core/messaging/send';
import type { viewerBehindGate } from './takeover.background';

/** Any web page can load this one, so it reads nothing from its own address. */
export async function passGate(): Promise<void> {
  const viewer = await insist<typeof viewerBehindGate>('pdf.gate', null);
  if (viewer) location.replace(viewer);
  else document.body.append(t('pdf.none'));
}
