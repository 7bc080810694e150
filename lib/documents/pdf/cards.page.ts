import type { Frame } from '@/lib/core/frame/frame.frame';
import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';
import { sourceFileName, sourceLink, sourceUrl, tryDecodeUri } from '@/lib/documents/reading/viewer.page';

/** Shows a message or a form in place of the PDF's pages. */
function showCard(...content: Node[]): HTMLElement {
  document.querySelector('.card')?.remove();
  return document.body.appendChild(element('main', 'card', element('h1', '', sourceFileName()), ...content));
}

export function askPassword(frame: Frame, wrong: boolean): Promise<string> {
  const input = Object.assign(element('input'), {
    type: 'password',
    autocomplete: 'off',
    ariaLabel: t('pdf.password'),
  });
  const form = element('form', '', input, element('button', 'primary', t('pdf.unlock')));
  const card = showCard(element('p', wrong ? 'problem' : '', t(wrong ? 'pdf.wrongPassword' : 'pdf.locked')), form);
  frame.focus.intend();
  input.focus();
  return new Promise((resolve) =>
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      input.blur();
      card.remove();
      resolve(input.value);
    }),
  );
}

/**
 * Shows an error. Firefox lets the extension read a local file only if the user picks it, so for a local file there,
 * this shows a file input and resolves with the picked file.
 */
export function showProblem(text: string): Promise<File> {
  const problem = Object.assign(element('p', 'problem', text), { role: 'alert' });
  const card = showCard(
    problem,
    element('p', '', sourceLink(tryDecodeUri(sourceUrl()))),
    element('p', 'aside', t('pdf.leave')),
  );
  return new Promise((resolve) => {
    if (!import.meta.env.FIREFOX || !sourceUrl().startsWith('file:')) return;
    const input = Object.assign(element('input'), { type: 'file', accept: '.pdf,application/pdf' });
    problem.after(element('label', '', t('pdf.choose'), input));
    input.addEventListener('change', () => {
      if (!input.files?.[0]) return;
      card.remove();
      resolve(input.files[0]);
    });
  });
}
