import { isSecret } from '@/lib/core/frame/dom.frame';
import { renderedNodes } from '../scan/text.frame';

function valueOf(control: HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement): string {
  if (control instanceof HTMLSelectElement) return Array.from(control.selectedOptions, ({ text }) => text).join(', ');
  if (/^(checkbox|radio)$/.test(control.type)) return (control as HTMLInputElement).checked ? '✓' : '';
  return isSecret(control) ? '' : control.value;
}

/** Text for screen readers, and a sort key, is often clipped to a point instead of being hidden. */
function isClippedToPoint(element: Element, style: CSSStyleDeclaration): boolean {
  return style.position === 'absolute' && style.overflow !== 'visible' && element.clientWidth <= 1;
}

function textInside(parent: Element, style: CSSStyleDeclaration): string {
  const isVisible = style.visibility === 'visible';
  const isClosed = parent instanceof HTMLDetailsElement && !parent.open;
  const texts = renderedNodes(parent).map((node) => {
    if (isClosed && node.nodeName !== 'SUMMARY') return '';
    if (node instanceof Element) return textOfElement(node);
    if (!(node instanceof Text) || !isVisible) return '';
    return style.whiteSpaceCollapse === 'collapse' ? node.data.replace(/\s+/g, ' ') : node.data;
  });
  return texts.join('');
}

function textOfElement(element: Element): string {
  const style = getComputedStyle(element);
  const { display } = style;
  if (display === 'none' || element.matches('svg, noscript') || isClippedToPoint(element, style)) return '';
  if (element.localName === 'br') return '\n';
  if (element.matches('input, select, textarea'))
    return style.visibility === 'visible' ? ` ${valueOf(element as HTMLInputElement)} ` : '';
  const text = textInside(element, style);
  if (display === 'table-cell') return `${text} `;
  return /^(inline|contents|ruby|math)/.test(display) ? text : `\n${text}\n`;
}

/**
 * The text that a cell shows, or else the description of its picture. `innerText` would leave out shadow trees and the
 * values of fields, and include every option of a menu.
 */
export function textOfCell(cell: Element, style: CSSStyleDeclaration): string {
  const text = textInside(cell, style).replaceAll('\u00ad', '').trim();
  const picture = text ? null : cell.querySelector('img[alt], [role=img][aria-label]');
  if (!picture?.checkVisibility({ visibilityProperty: true })) return text;
  return picture.getAttribute('alt') ?? picture.ariaLabel ?? '';
}
