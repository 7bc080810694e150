import { protect, reveal } from '@/lib/core/keys/literal';

/** The text of an input element, in which page text stays protected however the rest is edited. */
export class LineText {
  private guarded = '';

  constructor(private readonly input: HTMLInputElement) {}

  get value(): string {
    if (reveal(this.guarded) !== this.input.value) this.guarded = carryOver(this.guarded, this.input.value);
    return this.guarded;
  }

  /** The text on either side of the selection. */
  get around(): { before: string; after: string } {
    const characters = [...this.value];
    const upTo = (index: number | null): number => [...this.input.value.slice(0, index ?? 0)].length;
    return {
      before: characters.slice(0, upTo(this.input.selectionStart)).join(''),
      after: characters.slice(upTo(this.input.selectionEnd)).join(''),
    };
  }

  get selected(): boolean {
    return this.input.selectionStart !== this.input.selectionEnd;
  }

  /** Sets the text, with the cursor between its parts. */
  put(before: string, after = ''): void {
    const { input } = this;
    this.guarded = oneLine(before) + after;
    input.value = reveal(this.guarded);
    const caret = input.value.length - reveal(after).length;
    input.setSelectionRange(caret, caret);
    if (!after) input.scrollLeft = input.scrollWidth;
    else if (!before) input.scrollLeft = 0;
  }
}

/** An input element drops line breaks, which would run words together. */
function oneLine(text: string): string {
  return text.replace(/[\r\n\u{f000a}\u{f000d}]+/gu, (breaks) => (reveal(breaks) === breaks ? ' ' : '\u{f0020}'));
}

/** A page can put a script on the clipboard, and would have it run in another. So only a typed `javascript:` counts. */
export function pasted(text: string): string {
  return text.replace(/javascript:/gi, protect);
}

/** The edited text, with the protection that its unchanged start and end had. */
export function carryOver(guarded: string, edited: string): string {
  const [old, now] = [[...guarded], [...edited]];
  const most = Math.min(old.length, now.length);
  let start = 0;
  while (start < most && reveal(old[start] ?? '') === now[start]) start++;
  let end = 0;
  while (start + end < most && reveal(old.at(-1 - end) ?? '') === now.at(-1 - end)) end++;
  const inserted = pasted(now.slice(start, now.length - end).join(''));
  return [...old.slice(0, start), inserted, ...old.slice(old.length - end)].join('');
}

const LAST_WORD = /(?:[\p{L}\p{M}\p{N}_]+|[^\p{L}\p{M}\p{N}_\s]+)?\s*$/u;
const FIRST_WORD = /^\s*(?:[\p{L}\p{M}\p{N}_]+|[^\p{L}\p{M}\p{N}_\s]+)?/u;
/** No word is looked for further back, as the pattern's time grows with the square of this. */
const LONGEST_WORD = 1000;

/** Splits a text before its last character or, as Vim counts words, its last word. */
export function splitLast(text: string, unit: 'character' | 'word'): [string, string] {
  const shown = reveal(text).slice(-LONGEST_WORD);
  const last = unit === 'word' ? LAST_WORD.exec(shown)?.[0] : [...new Intl.Segmenter().segment(shown)].at(-1)?.segment;
  return splitAt(text, [...text].length - [...(last ?? '')].length);
}

/** Splits a text after its first character or word. */
export function splitFirst(text: string, unit: 'character' | 'word'): [string, string] {
  const shown = reveal(text);
  const first =
    unit === 'word' ? FIRST_WORD.exec(shown)?.[0] : new Intl.Segmenter().segment(shown).containing(0)?.segment;
  return splitAt(text, [...(first ?? '')].length);
}

/** Counts whole characters, of which a text has as many protected as revealed. */
export function splitAt(text: string, count: number): [string, string] {
  const characters = [...text];
  return [characters.slice(0, count).join(''), characters.slice(count).join('')];
}
