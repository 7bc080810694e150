import { before, type Buffer, caretAt, columnOf, firstNonBlank, inLine, lineEnd, lineStart } from './buffer';
import { CHANGES, INSERTS, remove } from './changes';
import { BIG_WORD, endOfWord, MOTIONS, type Origin, SEARCHES, type Target, WORD } from './motions';
import { textObject } from './objects';
import { movedOver, type Region, regionOf } from './region';
import { isIn, namesOf } from './tables';

type Operator = 'delete' | 'change' | 'yank';

/** An operator and its motion in one. */
const SHORTHANDS = {
  'delete-char': ['delete', 'right'],
  'delete-char-back': ['delete', 'left'],
  'delete-to-end': ['delete', 'line-end'],
  'change-char': ['change', 'right'],
  'change-to-end': ['change', 'line-end'],
  'change-line': ['change', 'change'],
  'yank-line': ['yank', 'yank'],
} as const;

const OPPOSITES = { find: 'find-back', 'find-back': 'find', till: 'till-back', 'till-back': 'till' } as const;

export const VI_ACTIONS = [
  ...namesOf(MOTIONS),
  ...(['find-again', 'find-reverse', 'inner', 'around', 'delete', 'change', 'yank'] as const),
  ...namesOf(SHORTHANDS),
  ...namesOf(INSERTS),
  ...namesOf(CHANGES),
  ...(['visual', 'visual-line', 'repeat', 'undo', 'redo', 'escape'] as const),
];
export type ViAction = (typeof VI_ACTIONS)[number];

export interface Step {
  action: ViAction;
  count?: number;
  /** The character to find or to replace with, the name of a text object, or the text to put. */
  character?: string;
}

export interface Outcome {
  inserting?: boolean;
  /** What an operator took, for a register. */
  taken?: { text: string; by: Operator };
  /** There was no such place to move to. */
  failed?: boolean;
}

/** Outside insert mode the caret is on a character, so never after the last one of a line. */
function onCharacter(text: string, at: number): number {
  at = Math.min(at, text.length);
  return at === lineEnd(text, at) && at > lineStart(text, at) ? before(text, at) : at;
}

/** Vim's editing commands, on any field. */
export class Vi {
  private operator: (Step & { action: Operator }) | undefined;
  private visual: (Target & { anchor: number }) | undefined;
  /** The column to keep, for as long as the caret stays where the last move up or down left it. */
  private wanted: { at: number; column: number } | undefined;
  private search: { action: keyof typeof SEARCHES; character?: string } | undefined;
  private lastChange: { steps: Step[]; typed?: string } | undefined;
  private insertion: { at: number; length: number; times: number } | undefined;

  get state(): 'operator' | 'visual' | undefined {
    return this.operator ? 'operator' : this.visual && 'visual';
  }

  cancel(): void {
    this.operator = this.visual = undefined;
  }

  /** Comes back from insert mode, and notes what was typed there. */
  resume(buffer: Buffer): void {
    const [text, { start: at }] = [buffer.text(), buffer.selection()];
    const { insertion, lastChange } = this;
    this.insertion = undefined;
    if (insertion && lastChange && at - insertion.at === text.length - insertion.length) {
      lastChange.typed = text.slice(insertion.at, at);
      buffer.replace(caretAt(at), lastChange.typed.repeat(insertion.times - 1));
    }
    const [now, { start }] = [buffer.text(), buffer.selection()];
    buffer.select(caretAt(Math.max(lineStart(now, start), before(now, start))));
  }

  run(buffer: Buffer, step: Step): Outcome {
    const { action, character = '' } = step;
    const { operator, visual } = this;
    if (isIn(SHORTHANDS, action)) {
      const [first, second] = SHORTHANDS[action];
      const outcome = this.run(buffer, { ...step, action: first });
      return this.operator ? this.run(buffer, { action: second }) : outcome;
    }
    this.operator = undefined;
    const text = buffer.text();
    const at = onCharacter(text, visual?.at ?? buffer.selection().start);
    const origin: Origin = {
      text,
      at,
      character,
      count: (step.count ?? 1) * (operator?.count ?? 1),
      counted: !!(step.count ?? operator?.count),
      column: this.wanted?.at === at ? this.wanted.column : columnOf(text, at),
    };

    if (isIn(MOTIONS, action) || action === 'find-again' || action === 'find-reverse') {
      const target = this.aim(action, origin, operator?.action);
      if (!target) return { failed: true };
      if (operator) return this.operate(buffer, origin, movedOver(text, at, target), [operator, step], target.at);
      const column = action === 'line-end' ? Infinity : /^(up|down)$/.test(action) ? origin.column : undefined;
      this.wanted = column === undefined ? undefined : { at: onCharacter(text, target.at), column };
      return this.moveTo(buffer, target.at);
    }
    if (action === 'inner' || action === 'around') {
      const region = textObject(origin, action === 'around');
      if (!region) return { failed: true };
      if (operator) return this.operate(buffer, origin, region, [operator, step]);
      this.visual = { anchor: region.start, at, kind: region.lines ? 'lines' : 'inclusive' };
      return this.moveTo(buffer, region.lines ? region.end : Math.max(region.start, before(text, region.end)));
    }
    if (operator) {
      if (action !== operator.action) return { failed: action !== 'escape' };
      const lines = regionOf(text, at, { at: inLine(text, at, origin.count - 1, 0), kind: 'lines' });
      return this.operate(buffer, origin, lines, [operator, step], at);
    }
    if (action === 'delete' || action === 'change' || action === 'yank') {
      if (visual) return this.operate(buffer, origin, regionOf(text, visual.anchor, visual), [{ action }]);
      this.operator = { action, count: step.count };
      return {};
    }
    if (action === 'visual' || action === 'visual-line') {
      const kind = action === 'visual' ? 'inclusive' : 'lines';
      this.visual = visual?.kind === kind ? undefined : { anchor: visual?.anchor ?? at, at, kind };
      return this.moveTo(buffer, at);
    }
    if (visual && action === 'open-below') {
      this.visual = { ...visual, anchor: at };
      return this.moveTo(buffer, visual.anchor);
    }
    if (visual) {
      this.cancel();
      return { ...this.moveTo(buffer, at), failed: action !== 'escape' };
    }
    return this.edit(buffer, origin, step);
  }

  private edit(buffer: Buffer, origin: Origin, step: Step): Outcome {
    const { action } = step;
    if (action === 'repeat') return this.repeat(buffer, step.count);
    if (action === 'undo' || action === 'redo') {
      for (let left = origin.count; left > 0; left--) buffer.history(action);
      return this.moveTo(buffer, buffer.selection().start);
    }
    if (isIn(CHANGES, action)) {
      this.lastChange = { steps: [step] };
      return this.moveTo(buffer, CHANGES[action](buffer, origin));
    }
    if (!isIn(INSERTS, action)) return {};
    this.lastChange = { steps: [step] };
    return this.insertAt(buffer, INSERTS[action](buffer, origin), action.startsWith('open') ? 1 : origin.count);
  }

  private aim(
    action: keyof typeof MOTIONS | 'find-again' | 'find-reverse',
    origin: Origin,
    operator: Operator | undefined,
  ): Target | undefined {
    const { text, at, character } = origin;
    if (action === 'find-again' || action === 'find-reverse') {
      if (!this.search) return undefined;
      const search = SEARCHES[action === 'find-again' ? this.search.action : OPPOSITES[this.search.action]];
      return search({ ...origin, character: this.search.character ?? '', again: true });
    }
    if (isIn(SEARCHES, action)) this.search = { action, character };
    const target: Target | undefined = MOTIONS[action](origin);
    if (!operator || !target || (action !== 'word' && action !== 'bigword')) return target;
    // `cw` leaves the space after the word, and `dw` the indent of the next line.
    if (operator === 'change' && /\S/.test(text.charAt(at)))
      return endOfWord(origin, action === 'word' ? WORD : BIG_WORD, at);
    const start = lineStart(text, target.at);
    if (start <= at || target.at > firstNonBlank(text, start)) return target;
    return { at: lineEnd(text, start - 1) > lineStart(text, start - 1) ? start - 1 : start };
  }

  /** `to` is where the motion went, which is where a yank leaves the caret if that is further back. */
  private operate(buffer: Buffer, { text, at }: Origin, region: Region, steps: Step[], to = region.start): Outcome {
    const by = steps[0]?.action as Operator;
    const { start, end, lines } = region;
    const content = text.slice(start, end) + (lines ? '\n' : '');
    const taken = content ? { text: content, by } : undefined;
    const { visual } = this;
    this.cancel();
    if (by === 'yank') return { ...this.moveTo(buffer, Math.min(at, to)), taken };
    this.lastChange = visual ? undefined : { steps };
    if (by === 'delete') return { ...this.moveTo(buffer, remove(buffer, text, region)), taken };
    buffer.replace(region, '');
    return { ...this.insertAt(buffer, start, 1), taken };
  }

  private repeat(buffer: Buffer, count: number | undefined): Outcome {
    if (!this.lastChange) return { failed: true };
    const { steps, typed = '' } = this.lastChange;
    let outcome: Outcome = {};
    for (const [index, step] of steps.entries())
      outcome = this.run(buffer, count ? { ...step, count: index === 0 ? count : undefined } : step);
    if (!outcome.inserting) return outcome;
    buffer.replace(buffer.selection(), typed);
    this.resume(buffer);
    return { taken: outcome.taken };
  }

  private insertAt(buffer: Buffer, at: number, times: number): Outcome {
    buffer.select(caretAt(at));
    this.insertion = { at, length: buffer.text().length, times };
    return { inserting: true };
  }

  private moveTo(buffer: Buffer, to: number): Outcome {
    const text = buffer.text();
    const at = onCharacter(text, to);
    if (this.visual) this.visual.at = at;
    buffer.select(this.visual ? regionOf(text, this.visual.anchor, this.visual) : caretAt(at));
    return {};
  }
}
