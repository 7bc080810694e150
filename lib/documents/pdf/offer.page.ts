import type { run } from '@/lib/core/dispatch/run.background';
import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { readPdfOffer } from './offer.background';

/** A button that runs an Ex line for the active tab, and closes the popup unless the line fails. */
function commandButton(text: string, line: string, className = ''): HTMLElement {
  const button = element('button', className, text);
  async function runLine(): Promise<void> {
    if (await sendWithRetry<typeof run>('ex.run', { id: Math.random(), line })) close();
  }
  button.addEventListener('click', () => void runLine());
  return button;
}

/** The part of the toolbar popup that switches between the PDF viewers. Undefined if the active tab shows no PDF. */
export async function pdfOffer(): Promise<HTMLElement | undefined> {
  const { situation, isViewerOn } = await sendWithRetry<typeof readPdfOffer>('pdf.offer', null);
  if (!situation) return undefined;
  const openOnce = commandButton(t('popup.pdf.openOnce'), 'pdf', 'primary');
  const openAlways = commandButton(t('popup.pdf.openAlways'), 'set pdfviewer | pdf');
  const buttons = {
    open: isViewerOn ? [openOnce] : [openOnce, openAlways],
    pickFile: [openOnce],
    private: [],
    viewing: [commandButton(t('popup.pdf.leave'), 'pdf')],
  }[situation];
  return element('div', 'offer', element('p', '', t(`popup.pdf.${situation}`)), ...buttons);
}
