import { t } from '@/lib/core/i18n/text';
import { insist } from '@/lib/core/messaging/send';
import type { viewerUrlForGate } from './takeover.background';

/** Redirects to the PDF viewer. Any web page can load the gate page, so it reads nothing from its own URL. */
export async function passGate(): Promise<void> {
  const viewer = await insist<typeof viewerUrlForGate>('pdf.gate', null);
  if (viewer) location.replace(viewer);
  else document.body.append(t('pdf.none'));
}
