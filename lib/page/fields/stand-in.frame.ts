const THINNEST = 4;

function isThin(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return Math.min(width, height) < THINNEST;
}

/**
 * Code editors such as Monaco and Ace draw their text themselves, and take typing through a field that nobody sees. It
 * holds a piece of the text at most, and they read any change to it or its caret as typing.
 */
export function isStandIn(field: Element): boolean {
  if (field.localName !== 'textarea' && !(field as { editContext?: unknown }).editContext) return false;
  const { opacity, zIndex } = getComputedStyle(field);
  const { parentElement: box } = field;
  const clipped = !!box && isThin(box) && getComputedStyle(box).overflow === 'hidden';
  return field.checkVisibility() && (opacity === '0' || Number(zIndex) < 0 || isThin(field) || clipped);
}

/** How far an editor's text lies below the box that it shares with its stand-in. */
const DEPTH = 5;

export function hasStandIn(text: Element): boolean {
  let editor = text.parentElement;
  for (let depth = 0; editor && editor !== document.body && depth < DEPTH; depth++, editor = editor.parentElement) {
    const field = editor.getElementsByTagName('textarea')[0];
    if (field) return isStandIn(field);
  }
  return false;
}
