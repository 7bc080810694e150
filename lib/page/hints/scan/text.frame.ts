import { rootOf } from './walk.frame';

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const UNSPOKEN = new Set(['style', 'script', 'select', 'textarea']);

export function squeeze(text: string | null | undefined): string {
  return (text ?? '').replace(/\s+/g, ' ').trim();
}

/** The nodes that are rendered inside a node: those of its shadow root, or those that fill a slot. */
export function renderedNodes(node: Element): Node[] {
  if (node instanceof HTMLSlotElement && node.assignedNodes().length) return node.assignedNodes();
  return [...(rootOf(node) ?? node).childNodes];
}

function composedText(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || UNSPOKEN.has(node.localName)) return '';
  return renderedNodes(node).map(composedText).join('');
}

/** The text that shows in an element. `innerText` knows line breaks and what is hidden, but not shadow trees. */
export function shownText(element: Element): string {
  return (element as Partial<HTMLElement>).innerText?.trim() || squeeze(composedText(element));
}

/** What an element without text is called for those who cannot see it. */
function accessibleName(element: Element): string {
  const root = element.getRootNode() as Document | ShadowRoot;
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const named = element.matches('[aria-label], [alt], [title]')
    ? element
    : element.querySelector('[aria-label], [alt], [title]');
  const names = ['aria-label', 'alt', 'title'].map((name) => named?.getAttribute(name));
  return squeeze(ids.map((id) => root.getElementById(id)?.textContent).join(' ')) || squeeze(names.find(Boolean));
}

function controlText(control: Control, source: string): string {
  if (source === 'name') return control.name;
  if (source === 'label') {
    const labels = squeeze([...(control.labels ?? [])].map(composedText).join(' '));
    return labels || accessibleName(control) || squeeze(control.getAttribute('placeholder'));
  }
  if (control instanceof HTMLSelectElement) return control.selectedOptions[0]?.text ?? '';
  return /^(password|checkbox|radio|file)$/.test(control.type) ? '' : control.value;
}

/** The text by which a user knows a target. Form controls take theirs from the first of `sources` that has any. */
export function textOfTarget(element: Element, sources: readonly string[]): string {
  if (!element.matches('input, select, textarea')) return squeeze(shownText(element)) || accessibleName(element);
  const control = element as Control;
  if (/^(button|submit|reset)$/.test(control.type))
    return squeeze(control.value) || accessibleName(control) || control.type;
  return sources.map((source) => squeeze(controlText(control, source))).find(Boolean) ?? '';
}
