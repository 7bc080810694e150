import { chunk } from '@/lib/core/frame/chunk';
import { deepElements, isEditable } from '@/lib/core/frame/dom.frame';

let inert: Document | undefined;

function isPlaying(element: Element): boolean {
  return element instanceof HTMLMediaElement && !element.paused && !element.ended;
}

function differsFromMarkup(control: HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement): boolean {
  // A copy in a form of its own can be reset, which gives the initial state as the browser understands it.
  const form = (inert ??= document.implementation.createHTMLDocument()).createElement('form');
  const copy = form.appendChild(form.ownerDocument.importNode(control, true));
  copy.removeAttribute('form');
  form.reset();
  const stateOf = (one: typeof control): string =>
    one instanceof HTMLSelectElement
      ? String([...one.options].map(({ selected }) => selected))
      : `${'checked' in one && one.checked} ${one.value}`;
  return stateOf(copy) !== stateOf(control);
}

/** As the words of a search are, on the page of its results. */
const isInAddress = (text: string): boolean => [...new URLSearchParams(location.search).values()].includes(text);

function holdsInput(element: Element): boolean {
  const used = navigator.userActivation.hasBeenActive;
  if (element.matches('input, textarea, select')) {
    const control = element as HTMLInputElement;
    if (control.type === 'hidden' || control.readOnly) return false;
    // React and its kind keep the markup in step with what is typed, so on a page that was used, any text may be new.
    const hasText = used && isEditable(control) && control.localName !== 'select' && control.value !== '';
    return (hasText && !isInAddress(control.value)) || differsFromMarkup(control);
  }
  // A rich editor has no initial state to compare with.
  const isEditor =
    isEditable(element) && !element.parentElement?.isContentEditable && !element.matches('[role=combobox]');
  return used && isEditor && (element.textContent.trim() !== '' || !!element.querySelector('img, canvas'));
}

export const idle = chunk('idle', () => ({
  /** Whether unloading this frame would interrupt or lose something. */
  isInUse(): boolean {
    for (const element of deepElements(document)) if (isPlaying(element) || holdsInput(element)) return true;
    return false;
  },
}));

export type IdleChunk = typeof idle;
