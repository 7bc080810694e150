import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { enableKeys } from '@/lib/ui/pages/keys.page';
import type { viewerUrlForGate } from './takeover.background';

/** Redirects to the PDF viewer. Any web page can load the gate page, so it reads nothing from its own URL. */
export async function redirectToViewer(): Promise<void> {
  const viewer = await sendWithRetry<typeof viewerUrlForGate>('pdf.gate', null);
  if (viewer) return location.replace(viewer);
  // A copy that a web page has embedded stays without keys.
  if (window === top) enableKeys();
  document.body.append(t('pdf.none'));
}
