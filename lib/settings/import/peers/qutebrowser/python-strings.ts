import { UNKNOWN } from '../../script-source';
import type { SyntaxNode } from './python-syntax';

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', a: '\x07', b: '\b', f: '\f', v: '\v', '\n': '' };

function decodeEscapes(text: string): string {
  return text.replace(
    /\\(?:(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U000[\da-fA-F]{5})|([0-7]{1,3})|([\\'"ntrabfv\n]))/g,
    (_, hex?: string, octal?: string, sign = '') => {
      if (hex ?? octal) return String.fromCodePoint(hex ? parseInt(hex.slice(1), 16) : parseInt(octal ?? '', 8));
      return ESCAPES[sign as string] ?? (sign as string);
    },
  );
}

/** Returns a value as `str()` would, if it is a text or a whole number. */
export function toText(value: unknown): string | typeof UNKNOWN {
  return typeof value === 'string' || Number.isInteger(value) ? String(value) : UNKNOWN;
}

export function joinTexts(parts: unknown[], separator = ''): string | typeof UNKNOWN {
  return parts.every((part) => typeof part === 'string') ? parts.join(separator) : UNKNOWN;
}

/** Splits a string literal into its texts. `evaluate` gives the value of each field of an f-string. */
export function readStringParts(node: SyntaxNode, file: string, evaluate: (field: SyntaxNode) => unknown): unknown[] {
  const [opening = '', prefix = '', quote = ''] = /^([a-z]*)('''|"""|'|")/i.exec(file.slice(node.from, node.to)) ?? [];
  function readText(from: number, to: number): string {
    const text = node.name === 'FormatString' ? file.slice(from, to).replace(/([{}])\1/g, '$1') : file.slice(from, to);
    return /r/i.test(prefix) ? text : decodeEscapes(text);
  }
  const parts: unknown[] = [];
  let offset = node.from + opening.length;
  for (const field of node.getChildren('FormatReplacement')) {
    const expression = field.firstChild?.nextSibling;
    const isPlain = expression?.nextSibling?.name === '}';
    parts.push(readText(offset, field.from), isPlain ? toText(evaluate(expression)) : UNKNOWN);
    offset = field.to;
  }
  return [...parts, readText(offset, node.to - quote.length)];
}

/** Returns the texts that `template.format(…)` joins. */
export function formatParts(template: string, args: unknown[], named: Map<string, unknown>): unknown[] {
  let next = 0;
  return template.split(/(\{\{|\}\}|\{[^{}]*\})/).map((part, index) => {
    if (index % 2 === 0) return part;
    if (part === '{{' || part === '}}') return part[0];
    const name = part.slice(1, -1);
    return toText(/^\d*$/.test(name) ? args[name ? Number(name) : next++] : named.get(name));
  });
}

/** Returns the texts that `template % args` joins. */
export function percentFormatParts(template: string, args: unknown[]): unknown[] {
  let next = 0;
  return template.split(/(%.)/s).map((part, index) => {
    if (index % 2 === 0) return part;
    return part === '%%' ? '%' : /[sd]/.test(part) ? toText(args[next++]) : UNKNOWN;
  });
}
