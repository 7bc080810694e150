// These two functions are also turned into source text and run in the page's own world, so neither may refer to
// anything outside itself.

/** A value as a line of text. */
export function describeValue(value: unknown): string | undefined {
  if (value === undefined || typeof value === 'string') return value?.slice(0, 100_000);
  const show = (part: unknown, depth: number): string => {
    if (typeof part === 'string') return JSON.stringify(part);
    if (typeof part === 'function') return `function ${part.name}()`;
    if (typeof part !== 'object' || part === null) return String(part);
    if (part instanceof Element)
      return `<${part.localName}${part.getAttribute('id') ? `#${part.getAttribute('id')}` : ''}>`;
    const kind = Object.prototype.toString.call(part).slice(8, -1);
    if (/^(Date|RegExp|Error|URL|Location)$/.test(kind)) return (part as URL).toString();
    const isIterable = Symbol.iterator in part;
    if (!isIterable && kind !== 'Object') return `[${kind}]`;
    if (depth > 2) return isIterable ? '[…]' : '{…}';
    const items: string[] = [];
    for (const item of isIterable ? (part as Iterable<unknown>) : Object.keys(part)) {
      if (items.length === 100) {
        items.push('…');
        break;
      }
      items.push(
        isIterable ? show(item, depth + 1) : `${item as string}: ${show(part[item as keyof object], depth + 1)}`,
      );
    }
    return isIterable ? `[${items.join(', ')}]` : `{${items.join(', ')}}`;
  };
  return show(value, 0).slice(0, 100_000);
}

/** A thrown value as text. The line number is added if the error came from a user's script, after its first line. */
export function describeError(error: unknown): string {
  const { name, message, stack } = Object(error) as Partial<Error>;
  if (typeof message !== 'string') return String(error);
  const line = Number(/vimana-script:(\d+)/.exec(String(stack))?.[1]);
  return `${name && name !== 'Error' ? `${name}: ` : ''}${message}${line > 1 ? ` (line ${line})` : ''}`;
}
