import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import { ANY, isCharacter } from '@/lib/core/keys/types';

export const ACTION_KINDS = ['run', 'start', 'press'] as const;

/** A mapping's right side as a form shows it: an Ex line to run, an Ex line to start typing, or keys to press. */
export interface KeyAction {
  kind: (typeof ACTION_KINDS)[number];
  text: string;
}

export function readAction(rightSide: string): KeyAction {
  const [first, ...rest] = parseKeys(rightSide);
  if (first === undefined) return { kind: rightSide ? 'press' : 'run', text: rightSide };
  if (typeof first === 'object' && rest.length === 0) return { kind: 'run', text: first.ex };
  const typed = rest.filter((step): step is string => typeof step === 'string' && isCharacter(step));
  const startsLine = first === ':' && typed.length > 0 && typed.length === rest.length;
  return startsLine ? { kind: 'start', text: typed.join('') } : { kind: 'press', text: rightSide };
}

export function printAction({ kind, text }: KeyAction): string {
  if (kind === 'press') return text.trim();
  const line = text.replace(/^[\s:]+/, '');
  if (kind === 'run') return printKeys([{ ex: line.trimEnd() }]);
  // The user goes on with a new word, unless the line ends in the middle of a flag's value or an address.
  return printKeys([':', ...line, ...(/[ =/]$/.test(line) ? [] : [' '])], true);
}

/** The right side as it is shown beside a title, such as `:scroll down` or `:open …`. */
export function displayAction(rightSide: string): string {
  const { kind, text } = readAction(rightSide);
  return { run: `:${text}`, start: `:${text}…`, press: text }[kind].replaceAll(ANY, '{x}');
}
