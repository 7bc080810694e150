import { chunk } from '@/lib/core/frame/chunk';
import { deepElements, isEditable } from '@/lib/core/frame/dom.frame';

let inertDocument: Document | undefined;

function isPlaying(element: Element): boolean {
  return element instanceof HTMLMediaElement && !element.paused && !element.ended;
}

function differsFromMarkup(control: HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement): boolean {
  // Resetting a copy of the control in a separate form gives the initial state as the browser computes it.
  inertDocument ??= document.implementation.createHTMLDocument();
  const form = inertDocument.createElement('form');
  const copy = form.appendChild(form.ownerDocument.importNode(control, true));
  copy.removeAttribute('form');
  form.reset();
  const stateOf = (field: typeof control): string =>
    field instanceof HTMLSelectElement
      ? String([...field.options].map(({ selected }) => selected))
      : `${'checked' in field && field.checked} ${field.value}`;
  return stateOf(copy) !== stateOf(control);
}

/** Whether the text is a value in the URL's query, as search terms are on a results page. */
const isInAddress = (text: string): boolean => [...new URLSearchParams(location.search).values()].includes(text);

function hasUserInput(element: Element): boolean {
  const hasUserInteracted = navigator.userActivation.hasBeenActive;
  if (element.matches('input, textarea, select')) {
    const control = element as HTMLInputElement;
    if (control.type === 'hidden' || control.readOnly) return false;
    // React and similar libraries copy typed text into the markup, which hides it from `differsFromMarkup`. So once the
    // user has interacted with the page, any text counts as input.
    const hasText = hasUserInteracted && isEditable(control) && control.localName !== 'select' && control.value !== '';
    return (hasText && !isInAddress(control.value)) || differsFromMarkup(control);
  }
  // A rich editor has no initial state to compare with.
  const isEditor =
    isEditable(element) && !element.parentElement?.isContentEditable && !element.matches('[role=combobox]');
  return hasUserInteracted && isEditor && (element.textContent.trim() !== '' || !!element.querySelector('img, canvas'));
}

export const idle = chunk('idle', () => ({
  /** Whether unloading this frame would interrupt or lose something. */
  isInUse(): boolean {
    for (const element of deepElements(document)) if (isPlaying(element) || hasUserInput(element)) return true;
    return false;
  },
}));

export type IdleChunk = typeof idle;
