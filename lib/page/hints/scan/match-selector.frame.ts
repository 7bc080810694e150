import { fail, messageOf } from '@/lib/core/i18n/errors';
import { isXPath } from './selectors';

const NAMESPACES: Record<string, string> = { xhtml: 'http://www.w3.org/1999/xhtml', svg: 'http://www.w3.org/2000/svg' };

export function evaluateXPath(expression: string): Element[] {
  const namespace = (prefix: string | null) => NAMESPACES[prefix ?? ''] ?? null;
  const result = document.evaluate(expression, document, namespace, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
  const nodes = Array.from({ length: result.snapshotLength }, (_, index) => result.snapshotItem(index));
  return nodes.filter((node) => node instanceof Element);
}

/** Returns a test for a CSS selector or an XPath expression. The error for a bad one names `option`. */
export function compileSelector(selector: string, option: string): (element: Element) => boolean {
  try {
    if (!isXPath(selector)) {
      document.documentElement.matches(selector);
      return (element) => element.matches(selector);
    }
    const elements = new Set(evaluateXPath(selector));
    return (element) => elements.has(element);
  } catch (error) {
    return fail('hints.badSelector', { option, selector, cause: messageOf(error) });
  }
}
